export const REQUEST_CHANNEL = 'proofsheet:request';
export const DROP_CHANNEL = 'proofsheet:drop';
export const EVENT_CHANNEL = 'proofsheet:event';
