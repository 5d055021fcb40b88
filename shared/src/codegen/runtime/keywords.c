
/* Compilers make one load of this. */
static YYLW_INLINE uint64_t yylw_eight_bytes(const uint8_t *yylw_at)
{
    return (uint64_t) yylw_at[0] | (uint64_t) yylw_at[1] << 8 | (uint64_t) yylw_at[2] << 16 | (uint64_t) yylw_at[3] << 24
        | (uint64_t) yylw_at[4] << 32 | (uint64_t) yylw_at[5] << 40 | (uint64_t) yylw_at[6] << 48 | (uint64_t) yylw_at[7] << 56;
}

/* Returns the keyword rule for a token, or else yylw_host, or 0 where only the automaton can tell. It reads 16 bytes.
   It has no branch, since keywords and names come in no order that could be predicted. */
static YYLW_INLINE int yylw_keyword(const char *yylw_from, const char *yylw_to, int yylw_first, int yylw_host)
{
    static const uint8_t yylw_masks[32] = {255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255};
    const uint8_t *yylw_mask = yylw_masks + (yylw_to - yylw_from < 16 ? 16 - (yylw_to - yylw_from) : 0), *yylw_key;
    uint64_t yylw_low = yylw_eight_bytes((const uint8_t *) yylw_from) & yylw_eight_bytes(yylw_mask);
    uint64_t yylw_high = yylw_eight_bytes((const uint8_t *) yylw_from + 8) & yylw_eight_bytes(yylw_mask + 8);
    uint64_t yylw_hash = YYLW_HASH(yylw_low, yylw_high);
    size_t yylw_slot = ((size_t) (yylw_hash >> (64 - YYLW_BUCKET_BITS - YYLW_SLOT_BITS)) & (((size_t) 1 << YYLW_SLOT_BITS) - 1))
        ^ yylw_keyword_moves[yylw_hash >> (64 - YYLW_BUCKET_BITS)];
    int yylw_entry = (int) yylw_keyword_rules[YYLW_COLUMN(yylw_first) + yylw_slot], yylw_is_keyword;
//% if caselessKeywords
    yylw_key = yylw_keyword_keys + 32 * yylw_slot;
    yylw_low |= yylw_eight_bytes(yylw_key + 16);
    yylw_high |= yylw_eight_bytes(yylw_key + 24);
//% else
    yylw_key = yylw_keyword_keys + 16 * yylw_slot;
//% end
    yylw_is_keyword = ((yylw_low ^ yylw_eight_bytes(yylw_key)) | (yylw_high ^ yylw_eight_bytes(yylw_key + 8))) == 0;
    return yylw_host + ((yylw_entry - 1 - yylw_host) & -(yylw_is_keyword & (yylw_entry != 0)));
}
