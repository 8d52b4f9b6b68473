export const placeRequests = {};

export type PlaceEvents = Record<never, never>;
