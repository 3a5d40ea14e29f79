/** What all parts agree on, as far as other parts may use it. */
export { FUNCTION_SPACING, PAGE_SIZE, TEXT_BASE } from './abi';
export { fromBase64, toBase64 } from './base64';
export { ByteQueue, decodeText, encodeText, toBytes, toByteString } from './bytes';
export { Errno, ErrnoMessages } from './constants/errno';
export { Signal, SignalMessages } from './constants/signals';
export { ControlKeys, OutputModes } from './constants/terminal';
export type { LinkedFunction } from './formats/executable';
export type { FunctionTrait } from './formats/function-traits';
export type { FunctionInfo, LinkSymbol, LocalInfo, ObjectFile, UnitInfo, VariableInfo } from './formats/object-file';
export { listOf, message, verbatim, type Message, type MessageArgument } from './messages/message';
export { namesOf, printable } from './messages/file-names';
export { textOf } from './messages/text';
export { remarkText } from './remark-text';
export { baseNameOf, folderOf, isSpecialOnWindows, joinPath } from './paths';
export {
  sizeOf,
  type ArrayType,
  type BitField,
  type CType,
  type IntegerType,
  type Member,
  type PointerType,
} from './types/ctype';
export { describeType } from './types/describe';
export { COPY_LIMITS, WORKING_FOLDER } from './working-folder';
