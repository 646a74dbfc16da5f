// A library for Emscripten's linker. Each function of web/host.h calls the method of `Module.host` that has
// its name without the prefix.
/* global mergeInto, LibraryManager */
for (const name of [
  "measure", "begin", "clip", "box", "circle", "line", "ramp", "fill", "stroke", "text",
  "describe", "place_field", "follow", "wake", "schedule_work", "add_font",
  "copy", "copy_link", "request_paste", "request_file", "download", "encode_picture", "take_picture",
  "store_work", "store_look", "start_again",
]) {
  // The linker copies each function as text, so it cannot be a closure.
  const forward = new Function(`return Module["host"]["${name}"].apply(null, arguments);`);
  // @ts-expect-error The linker defines both names.
  mergeInto(LibraryManager.library, { [`host_${name}`]: forward });
}
