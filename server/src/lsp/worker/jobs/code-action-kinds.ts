export const FIX_ALL_KIND = 'source.fixAll.lexwright';
export const REVEAL_COMMAND = 'lexwright.reveal';
