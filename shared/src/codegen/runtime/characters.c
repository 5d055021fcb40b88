
/* The length of the UTF-8 character that this byte can start. */
static YYLW_SPARE int yylw_bytes_wanted(char yylw_lead)
{
    unsigned char yylw_byte = (unsigned char) yylw_lead;
    return yylw_byte < 0xc2 ? 1 : yylw_byte < 0xe0 ? 2 : yylw_byte < 0xf0 ? 3 : yylw_byte < 0xf5 ? 4 : 1;
}

/* The length of the character here, or 1 for a malformed byte. It reads no further than the first byte that does not fit. */
static YYLW_SPARE int yylw_character_length(const char *yylw_chars)
{
    const unsigned char *yylw_bytes = (const unsigned char *) yylw_chars;
    int yylw_length = yylw_bytes_wanted(yylw_chars[0]), yylw_at;
    /* The second byte rules out overlong forms, surrogates, and what lies past U+10FFFF. */
    int yylw_low = yylw_bytes[0] == 0xe0 ? 0xa0 : yylw_bytes[0] == 0xf0 ? 0x90 : 0x80;
    int yylw_high = yylw_bytes[0] == 0xed ? 0x9f : yylw_bytes[0] == 0xf4 ? 0x8f : 0xbf;
    for (yylw_at = 1; yylw_at < yylw_length; ++yylw_at, yylw_low = 0x80, yylw_high = 0xbf)
        if (yylw_bytes[yylw_at] < yylw_low || yylw_bytes[yylw_at] > yylw_high)
            return 1;
    return yylw_length;
}
