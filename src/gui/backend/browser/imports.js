// Gives the functions of page.hpp to the linker. Each passes its call on to site/page.js.
addToLibrary({
  page_copy: (text) => Module.page.copy(UTF8ToString(text)),
  page_ask_for_clipboard: () => Module.page.askForClipboard(),
  page_choose_files: () => Module.page.chooseFiles(),
  page_download: (name, bytes, size) =>
    Module.page.download(UTF8ToString(name), new Blob([HEAPU8.slice(bytes, bytes + size)])),
  page_download_picture: (name, x, y, width, height) =>
    Module.page.downloadPicture(UTF8ToString(name), new DOMRect(x, y, width, height)),
  page_follow_typing: (x, y, width, height) =>
    Module.page.followTyping(new DOMRect(x, y, width, height)),
  page_announce: (words) => Module.page.announce(UTF8ToString(words)),
  page_letter_width: (letter, pixels, bold) =>
    Module.page.letters.width(letter, pixels, bold !== 0),
  page_draw_letter: (letter, pixels, bold, x, y, at, width, height, stride) => {
    const rgba = Module.page.letters.draw(
      letter,
      pixels,
      bold !== 0,
      new DOMRect(x, y, width, height),
    );
    for (let i = 0; i < width * height; ++i)
      HEAPU8[at + Math.floor(i / width) * stride + (i % width)] = rgba[4 * i + 3];
  },
});
