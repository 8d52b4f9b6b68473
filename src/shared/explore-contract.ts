export const exploreRequests = {};
