// Lines and columns. evaluate/locations.ts does the same for the preview.

struct yylw_point {
    int yylw_line, yylw_column;
//% if unicode
    /* The bytes of a character whose end is still to come. Until then, each counts as a column. */
    int yylw_begun_count;
    char yylw_begun[4];
//% end
};

/* Text that unput() pushes back may never have been read. So once it has been scanned, counting resumes where it was. */
struct yylw_place {
    struct yylw_point yylw_at, yylw_resume;
    int yylw_pushed_count;
};

#define YYLW_LINES_KEPT 64

/* Each buffer is the start of one of these. */
struct yylw_tracker {
    struct yy_buffer_state yylw_buffer;
    int yylw_is_unusual;  /* Whether more than the lines and columns of yylw_next and yylw_match may be in use. */
    int yylw_is_carrying; /* Whether yytext starts at yylw_text, with what yymore() has kept. */
    int yylw_has_ended;
    struct yylw_place yylw_next, yylw_match, yylw_text; /* Of the next byte to scan, of the match, and of yytext. */
    int yylw_line_ends[YYLW_LINES_KEPT]; /* The columns of the latest newlines, for unput() to go back to. */
};

#define YYLW_TRACKER ((struct yylw_tracker *) yyg->yylw_active_buffer)
#define YYLW_LINE_END(yylw_tracker, yylw_line) (yylw_tracker)->yylw_line_ends[(unsigned) (yylw_line) % YYLW_LINES_KEPT]

static void yylw_forget_token(struct yylw_tracker *yylw_track)
{
    yylw_track->yylw_match = yylw_track->yylw_next;
    yylw_track->yylw_is_carrying = 0;
    yylw_track->yylw_is_unusual = 1;
}

static void yylw_start_counting(struct yylw_tracker *yylw_track)
{
    memset(&yylw_track->yylw_next, 0, sizeof yylw_track->yylw_next);
    yylw_track->yylw_next.yylw_at.yylw_line = yylw_track->yylw_next.yylw_at.yylw_column = 1;
    yylw_track->yylw_has_ended = 0;
    yylw_forget_token(yylw_track);
}

static void yylw_step_over(struct yylw_tracker *yylw_track, struct yylw_place *yylw_place, const char *yylw_from, const char *yylw_to)
{
    struct yylw_point *yylw_at = &yylw_place->yylw_at;
    yylw_track->yylw_is_unusual = 1;
    for (; yylw_from < yylw_to; ++yylw_from) {
        if (*yylw_from == '\n') {
            YYLW_LINE_END(yylw_track, yylw_at->yylw_line++) = yylw_at->yylw_column;
            yylw_at->yylw_column = 0;
        }
        ++yylw_at->yylw_column;
//% if unicode
        if ((*yylw_from & 0xc0) != 0x80)
            yylw_at->yylw_begun_count = 0;
        if (yylw_at->yylw_begun_count > 0 || yylw_bytes_wanted(*yylw_from) > 1) {
            yylw_at->yylw_begun[yylw_at->yylw_begun_count++] = *yylw_from;
            if (yylw_at->yylw_begun_count == yylw_bytes_wanted(yylw_at->yylw_begun[0])) {
                yylw_at->yylw_column -= yylw_character_length(yylw_at->yylw_begun) - 1;
                yylw_at->yylw_begun_count = 0;
            }
        }
//% end
        if (yylw_place->yylw_pushed_count > 0 && --yylw_place->yylw_pushed_count == 0)
            *yylw_at = yylw_place->yylw_resume;
    }
}

/* Goes back over the first byte of the text, which has been pushed back. */
static void yylw_step_back(struct yylw_tracker *yylw_track, const char *yylw_chars)
{
    struct yylw_place *yylw_place = &yylw_track->yylw_next;
    struct yylw_point *yylw_at = &yylw_place->yylw_at;
    yylw_track->yylw_is_unusual = 1;
    if (yylw_place->yylw_pushed_count++ == 0)
        yylw_place->yylw_resume = *yylw_at;
    if (*yylw_chars == '\n' && yylw_at->yylw_line > 1)
        yylw_at->yylw_column = YYLW_LINE_END(yylw_track, --yylw_at->yylw_line);
    else
        --yylw_at->yylw_column;
//% if unicode
    /* The other bytes of a whole character have each taken a column off. */
    if (yylw_at->yylw_begun_count > 0)
        --yylw_at->yylw_begun_count;
    else if (yylw_character_length(yylw_chars) <= yylw_place->yylw_pushed_count)
        yylw_at->yylw_column += yylw_character_length(yylw_chars) - 1;
//% end
}

static void yylw_set_location(yyscan_t yyscanner)
{
    YYLW_GUTS;
    struct yylw_tracker *yylw_track = YYLW_TRACKER;
    const struct yylw_point *yylw_start = yylw_track->yylw_is_carrying ? &yylw_track->yylw_text.yylw_at : &yylw_track->yylw_match.yylw_at;
    const struct yylw_point *yylw_end = &yylw_track->yylw_next.yylw_at;
    yylocation.first_line = yylw_start->yylw_line;
    yylocation.first_column = yylw_start->yylw_column > 1 ? yylw_start->yylw_column : 1;
    yylocation.last_line = yylw_end->yylw_line;
    yylocation.last_column = yylw_end->yylw_column > 1 ? yylw_end->yylw_column : 1;
    yylw_track->yylw_is_unusual = yylw_track->yylw_is_carrying
//% if unicode
        || yylw_end->yylw_begun_count || yylw_track->yylw_match.yylw_at.yylw_begun_count
//% end
        || yylw_track->yylw_next.yylw_pushed_count || yylw_track->yylw_match.yylw_pushed_count;
}

/* Locates any match. The two functions below are quicker ways for the usual ones. */
static YYLW_APART void yylw_locate_bytes(const char *yylw_from, const char *yylw_to, yyscan_t yyscanner)
{
    YYLW_GUTS;
    struct yylw_tracker *yylw_track = YYLW_TRACKER;
    yylw_track->yylw_match = yylw_track->yylw_next;
    yylw_track->yylw_is_carrying = YYLW_CARRIED > 0;
    yylw_step_over(yylw_track, &yylw_track->yylw_next, yylw_from, yylw_to);
    yylw_set_location(yyscanner);
}

/* For a match without a newline, in which each byte is a column. */
static YYLW_INLINE YYLW_SPARE void yylw_locate_columns(const char *yylw_from, const char *yylw_to, yyscan_t yyscanner)
{
    YYLW_GUTS;
    struct yylw_tracker *yylw_track = YYLW_TRACKER;
    int yylw_line = yylw_track->yylw_next.yylw_at.yylw_line, yylw_column = yylw_track->yylw_next.yylw_at.yylw_column;
    if (YYLW_RARELY(yylw_track->yylw_is_unusual || YYLW_CARRIED > 0)) {
        yylw_locate_bytes(yylw_from, yylw_to, yyscanner);
        return;
    }
    yylocation.first_line = yylocation.last_line = yylw_track->yylw_match.yylw_at.yylw_line = yylw_line;
    yylocation.first_column = yylw_track->yylw_match.yylw_at.yylw_column = yylw_column;
    yylocation.last_column = yylw_track->yylw_next.yylw_at.yylw_column = yylw_column + (int) (yylw_to - yylw_from);
}

/* For a match that is well-formed, or else a single byte. */
static YYLW_INLINE YYLW_SPARE void yylw_locate_text(const char *yylw_from, const char *yylw_to, yyscan_t yyscanner)
{
    YYLW_GUTS;
    struct yylw_tracker *yylw_track = YYLW_TRACKER;
    int yylw_line = yylw_track->yylw_next.yylw_at.yylw_line, yylw_column = yylw_track->yylw_next.yylw_at.yylw_column;
//% if unicode
    if (YYLW_RARELY(yylw_track->yylw_is_unusual || YYLW_CARRIED > 0 || ((*yylw_from & 0x80) && yylw_to - yylw_from == 1))) {
//% else
    if (YYLW_RARELY(yylw_track->yylw_is_unusual || YYLW_CARRIED > 0)) {
//% end
        yylw_locate_bytes(yylw_from, yylw_to, yyscanner);
        return;
    }
    yylocation.first_line = yylw_track->yylw_match.yylw_at.yylw_line = yylw_line;
    yylocation.first_column = yylw_track->yylw_match.yylw_at.yylw_column = yylw_column;
    for (; yylw_from < yylw_to; ++yylw_from) {
        if (*yylw_from == '\n') {
            YYLW_LINE_END(yylw_track, yylw_line++) = yylw_column;
            yylw_column = 0;
        }
//% if unicode
        yylw_column += (*yylw_from & 0xc0) != 0x80;
//% else
        ++yylw_column;
//% end
    }
    yylocation.last_line = yylw_track->yylw_next.yylw_at.yylw_line = yylw_line;
    yylocation.last_column = yylw_track->yylw_next.yylw_at.yylw_column = yylw_column;
}

/* Locates what yyless() leaves of the token. */
static void yylw_locate_kept(int yylw_kept, yyscan_t yyscanner)
{
    YYLW_GUTS;
    struct yylw_tracker *yylw_track = YYLW_TRACKER;
    const char *yylw_from = yyg->yylw_token, *yylw_to = yylw_from + yylw_kept;
    if (yylw_track->yylw_is_carrying && yylw_kept < YYLW_CARRIED) {
        yylw_track->yylw_match = yylw_track->yylw_text;
        yylw_track->yylw_is_carrying = 0;
    }
    yylw_track->yylw_next = yylw_track->yylw_match;
    yylw_step_over(yylw_track, &yylw_track->yylw_next, yylw_from + (yylw_track->yylw_is_carrying ? YYLW_CARRIED : 0), yylw_to);
    while (yylw_from > yylw_to) {
        yylw_step_back(yylw_track, --yylw_from);
        yylw_forget_token(yylw_track);
    }
    yylw_set_location(yyscanner);
}
//% if bisonLocations

static YYLW_INLINE void yylw_tell_parser(YYLTYPE *yylw_location, yyscan_t yyscanner)
{
    YYLW_GUTS;
    if (yylw_location) {
        yylw_location->first_line = yylocation.first_line;
        yylw_location->first_column = yylocation.first_column;
        yylw_location->last_line = yylocation.last_line;
        yylw_location->last_column = yylocation.last_column;
    }
}

/* Only inside yylex() is yylloc sure to point at something. */
#undef YYLW_TELL_PARSER
#define YYLW_TELL_PARSER yylw_tell_parser(yylloc, yyscanner)
//% end

#define YYLW_LOCATE(yylw_how) (yylw_how(yy_bp, yy_cp, yyscanner), YYLW_TELL_PARSER)
