export const EMPTY_STRUCT_HINT = 'declare `const empty struct {} = {}`, and send `$empty` instead';
