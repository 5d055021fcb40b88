
#define YYLW_EACH_BYTE(yylw_byte) (~(uint64_t) 0 / 255 * (yylw_byte))

/* Compilers make one load of this. */
static YYLW_INLINE uint64_t yylw_eight_bytes(const uint8_t *yylw_at)
{
    return (uint64_t) yylw_at[0] | (uint64_t) yylw_at[1] << 8 | (uint64_t) yylw_at[2] << 16 | (uint64_t) yylw_at[3] << 24
        | (uint64_t) yylw_at[4] << 32 | (uint64_t) yylw_at[5] << 40 | (uint64_t) yylw_at[6] << 48 | (uint64_t) yylw_at[7] << 56;
}

/* Zero if eight bytes of a token fit those of a key. */
static YYLW_INLINE uint64_t yylw_difference(uint64_t yylw_bytes, const uint8_t *yylw_key)
{
    uint64_t yylw_wanted = yylw_eight_bytes(yylw_key);
//% if caselessKeywords
    /* The highest bit of a key's byte marks a letter that may have either case. */
    uint64_t yylw_marks = yylw_wanted & YYLW_EACH_BYTE(0x80);
    return (yylw_bytes | yylw_marks >> 2) ^ yylw_wanted ^ yylw_marks;
//% else
    return yylw_bytes ^ yylw_wanted;
//% end
}

/* Returns the keyword rule for a token, or else yylw_host, or 0 where only the automaton can tell. It reads a whole key's
   length of text. No branch depends on the result, since keywords and names come in no order that could be predicted. */
static YYLW_INLINE int yylw_keyword(const char *yylw_chars, size_t yylw_length, int yylw_first, int yylw_host, int yylw_is_long)
{
    static const uint8_t yylw_masks[32] = {255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255};
    const uint8_t *yylw_from = (const uint8_t *) yylw_chars, *yylw_key;
    const uint8_t *yylw_mask = yylw_masks + (!yylw_is_long ? 16 - yylw_length : yylw_length < 32 ? 32 - yylw_length : 0);
    uint64_t yylw_a = yylw_eight_bytes(yylw_from), yylw_b = yylw_eight_bytes(yylw_from + 8), yylw_c = 0, yylw_d = 0, yylw_hash, yylw_misfit;
    size_t yylw_slot;
    int yylw_entry;
    if (yylw_is_long) {
        yylw_c = yylw_eight_bytes(yylw_from + 16) & yylw_eight_bytes(yylw_mask);
        yylw_d = yylw_eight_bytes(yylw_from + 24) & yylw_eight_bytes(yylw_mask + 8);
    } else {
        yylw_a &= yylw_eight_bytes(yylw_mask);
        yylw_b &= yylw_eight_bytes(yylw_mask + 8);
    }
    yylw_hash = YYLW_HASH(yylw_a, yylw_b, yylw_c, yylw_d);
    yylw_slot = (size_t) (yylw_hash << YYLW_BUCKET_BITS >> (64 - YYLW_SLOT_BITS)) ^ yylw_keyword_moves[yylw_hash >> (64 - YYLW_BUCKET_BITS)];
    yylw_key = yylw_keyword_keys + 32 * yylw_slot;
    yylw_entry = (int) yylw_keyword_rules[YYLW_COLUMN(yylw_first) + yylw_slot];
    yylw_misfit = yylw_difference(yylw_a, yylw_key) | yylw_difference(yylw_b, yylw_key + 8);
    if (yylw_is_long)
        yylw_misfit |= yylw_difference(yylw_c, yylw_key + 16) | yylw_difference(yylw_d, yylw_key + 24);
//% if keywordGaps
    yylw_misfit |= (unsigned) (yylw_entry - 1) >> 31;
//% end
    /* A compiler would make a branch of a comparison. */
    return yylw_host + ((yylw_entry - 1 - yylw_host) & ((int) ((yylw_misfit | (0 - yylw_misfit)) >> 63) - 1));
}

/* Each call is compiled for its own kind of token. */
#define YYLW_KEYWORD(yylw_host) (YYLW_RARELY(yy_cp - yy_bp >= 16) \
    ? yylw_keyword(yy_bp, (size_t) (yy_cp - yy_bp), yylw_first, yylw_host, 1) \
    : yylw_keyword(yy_bp, (size_t) (yy_cp - yy_bp), yylw_first, yylw_host, 0))
