// Before GCC 12.3, MinGW's std::filesystem::path writes a narrow string as UTF-8 but reads it as
// Latin-1. cmake/System.cmake has the linker send the reading here.
#include <codecvt>
#include <locale>

extern "C" std::codecvt_base::result satisfice_widen_path(
    const void* /*facet*/, std::mbstate_t& state, const char* from, const char* from_end,
    const char*& from_next, wchar_t* to, wchar_t* to_end,
    wchar_t*& to_next) __asm__("__wrap_" SATISFICE_WIDENING);

std::codecvt_base::result satisfice_widen_path(const void* /*facet*/, std::mbstate_t& state,
                                               const char* from, const char* from_end,
                                               const char*& from_next, wchar_t* to, wchar_t* to_end,
                                               wchar_t*& to_next) {
  return std::codecvt_utf8_utf16<wchar_t>().in(state, from, from_end, from_next, to, to_end,
                                               to_next);
}
