/** Why one of gcc's options is refused, or is taken with a warning. */
export const GCC_OPTIONS = {
  'option.unknown': "unrecognized command-line option '{option}'",
  'option.needsValue': "missing argument to '{option}'",
  'option.noStandard': "'{option}' names no C standard",
  'option.noCharset': 'conversion from {charset} is not supported',
  'option.noLanguage': 'language {language} not recognized',
  'option.badPacking': "'{option}' needs 1, 2, 4, 8 or 16",
  'option.noSanitizer': "'{option}' names '{name}', which is no sanitizer of gcc 12",
  'option.notModelled': "'{option}' is not modelled by Sysglass",
  'option.otherMachine': "'{option}' is not modelled by Sysglass: its machine is Linux on x86-64, with the usual ABI",
  'option.noAssembly': "'{option}' is not modelled by Sysglass: it compiles to WebAssembly, and has no assembler",
  'option.ownLibrary': "'{option}' is not modelled by Sysglass: every program has its headers and its C library",
  'option.otherLanguage': "'{option}' is not modelled by Sysglass: it changes the language that is compiled",
  'option.addsCode': "'{option}' is not modelled by Sysglass: it adds code to the program",
  'option.otherCharset': "'{option}' is not modelled by Sysglass: strings extend ASCII, and wide strings are UTF-32",
  'option.otherSymbols': "'{option}' is not modelled by Sysglass: it changes what the linker's names stand for",
  'option.makesNoProgram': "'{option}' makes no program to run",
  'option.badOutput': "'{path}' after '-o' cannot name a program",
  'option.notAnOption': "'{word}' is not an option",

  'option.unknownToGcc': "gcc 12 would refuse '{option}', which it does not know",
  'option.withoutEffect': "'{option}' has no effect in Sysglass",

  'cc.noLibrary': 'cannot find -l{name}',
  'cc.noInput': 'no input files',
  'cc.oneOutputForMany': "cannot specify '-o' with '-c' or '-E' with multiple files",
  'cc.overwritesInput': "input file '{path}' is the same as output file",
  'cc.noFile': '{path}: No such file or directory',
  'cc.unknownFormat': '{path}: file format not recognized; only C files, and objects that this cc made, can be linked',
  'cc.notChecked':
    '-fsanitize= finds nothing here, because this machine was started without checking; start it as `sysglass shell -fsanitize=address`, or with "check" in the launch',
} as const;
