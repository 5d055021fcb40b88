
/* Sixteen bytes at a time. YYLW_BITS gives a number with YYLW_BITS_A_BYTE bits for each byte that has passed a test. */
#if defined(YYLW_SSE2)
typedef __m128i yylw_vector;
#define YYLW_LOAD(yylw_at) _mm_loadu_si128((const __m128i *) (const void *) (yylw_at))
#define YYLW_ALL(yylw_byte) _mm_set1_epi8((char) (yylw_byte))
#define YYLW_OR(yylw_left, yylw_right) _mm_or_si128(yylw_left, yylw_right)
#define YYLW_EQUAL(yylw_bytes, yylw_byte) _mm_cmpeq_epi8(yylw_bytes, YYLW_ALL(yylw_byte))
#define YYLW_WITHIN(yylw_bytes, yylw_low, yylw_high) \
    _mm_cmpgt_epi8(YYLW_ALL((yylw_high) - (yylw_low) - 127), _mm_add_epi8(yylw_bytes, YYLW_ALL(128 - (yylw_low))))
#define YYLW_NUL_OR_HIGH(yylw_bytes) _mm_cmpgt_epi8(YYLW_ALL(1), yylw_bytes)
#define YYLW_BITS(yylw_test) ((uint64_t) (unsigned) _mm_movemask_epi8(yylw_test))
#define YYLW_BITS_A_BYTE 1
#elif defined(YYLW_NEON)
typedef uint8x16_t yylw_vector;
#define YYLW_LOAD(yylw_at) vld1q_u8((const uint8_t *) (yylw_at))
#define YYLW_ALL(yylw_byte) vdupq_n_u8((uint8_t) (yylw_byte))
#define YYLW_OR(yylw_left, yylw_right) vorrq_u8(yylw_left, yylw_right)
#define YYLW_EQUAL(yylw_bytes, yylw_byte) vceqq_u8(yylw_bytes, YYLW_ALL(yylw_byte))
#define YYLW_WITHIN(yylw_bytes, yylw_low, yylw_high) \
    vcleq_u8(vsubq_u8(yylw_bytes, YYLW_ALL(yylw_low)), YYLW_ALL((yylw_high) - (yylw_low)))
#define YYLW_NUL_OR_HIGH(yylw_bytes) vclezq_s8(vreinterpretq_s8_u8(yylw_bytes))
#define YYLW_BITS(yylw_test) vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(yylw_test), 4)), 0)
#define YYLW_BITS_A_BYTE 4
#endif

/* YYLW_SKIPPER defines a function that moves over a run of bytes: sixteen at a time while sixteen are left, and then one by
   one. Its test of sixteen finds either the end of the run or the run itself. */
#ifdef YYLW_BITS
#define YYLW_SKIP_SIXTEENS(yylw_finds_end, yylw_test) \
    for (; __builtin_expect(yylw_end - yylw_at >= 16, 1); yylw_at += 16) { \
        yylw_vector yylw_bytes = YYLW_LOAD(yylw_at); \
        uint64_t yylw_stops = YYLW_BITS(yylw_test) ^ (yylw_finds_end ? 0 : ~(uint64_t) 0 >> (64 - 16 * YYLW_BITS_A_BYTE)); \
        if (__builtin_expect(yylw_stops != 0, 1)) \
            return yylw_at + (unsigned) __builtin_ctzll(yylw_stops) / YYLW_BITS_A_BYTE; \
    }
#else
#define YYLW_SKIP_SIXTEENS(yylw_finds_end, yylw_test) (void) yylw_end;
#endif
#define YYLW_SKIPPER(yylw_name, yylw_is_in_run, yylw_finds_end, yylw_test) \
    static YYLW_INLINE char *yylw_name(char *yylw_at, const char *yylw_end) \
    { \
        unsigned yylw_ch; \
        YYLW_SKIP_SIXTEENS(yylw_finds_end, yylw_test) \
        while (yylw_ch = (unsigned char) *yylw_at, yylw_is_in_run) \
            ++yylw_at; \
        return yylw_at; \
    }

#if defined(__GNUC__) && !defined(YY_PORTABLE)
#define YYLW_JUMP(yylw_label) __extension__ ({ goto *(yylw_label); })
#endif
