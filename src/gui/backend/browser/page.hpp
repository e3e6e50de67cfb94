// What the page's scripts do for the window. imports.js joins these to site/page.js.
#pragma once

#include <cstddef>

extern "C" {

void page_copy(const char* text);
/// The page answers with `window_paste`.
void page_ask_for_clipboard();
/// The page answers with `window_open_files`.
void page_choose_files();
void page_download(const char* name, const char* bytes, std::size_t size);
/// Part of the canvas, in pixels.
void page_download_picture(const char* name, double x, double y, double width, double height);
/// Where the box that has the caret is, in pixels. A width of 0 says that none has.
void page_follow_typing(double x, double y, double width, double height);
void page_announce(const char* words);

/// How far the browser's own type moves on after this letter.
double page_letter_width(unsigned letter, double pixels, int bold);
/// Draws it as opacities, in rows that are `stride` bytes apart, with its origin at `x`, `y`.
void page_draw_letter(unsigned letter, double pixels, int bold, double x, double y,
                      unsigned char* opacities, int width, int height, int stride);
}
