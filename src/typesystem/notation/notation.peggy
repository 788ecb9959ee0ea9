// The engine's notation. Every node carries its span as `meta`.
// No rule goes back over a nested type, so parsing is linear however deep the text is.

{
  let depth = 0;

  const node = (kind, properties) => ({ kind, ...properties, meta: range() });
  const operation = (kind, members) => (members.length > 1 ? node(kind, { members }) : members[0]);
}

TypeStart = _ @Type _

DefinitionsStart = _ @Definition|.., DefinitionBreak| DefinitionBreak? _

Definition
  = nominal:Introducer Spaces name:NewName parameters:Parameters? body:(Spaces @Type)? {
      return { name, parameters: parameters ?? [], body: body ?? undefined, nominal, meta: range() };
    }

Introducer "a definition"
  = "type" !NamePart { return false; }
  / "nominal" !NamePart { return true; }

NewName "a name" = !Keyword @Name

Parameters = "<" _ @Parameter|1.., Comma| Comma? _ ">"

Parameter
  = variance:Variance? name:NewName constraint:(Spaces @Type)? {
      return { name, variance: variance ?? undefined, constraint: constraint ?? undefined, meta: range() };
    }

Variance "a name" = @$("inout" / "in" / "out") !NamePart Spaces &Name

Type = members:Difference|1.., _ "|" _| { return operation('union', members); }

Difference = members:Intersection|1.., _ "-" _| { return operation('difference', members); }

Intersection = members:Operand|1.., _ "&" _| { return operation('intersection', members); }

Operand
  = &{ return ++depth <= options.maxDepth || options.onTooDeep(range()); }
    operand:(Complement / Array / Record / Enum / TaggedUnion / Group / Interval / Literal / Extreme / Reference)?
    &{ depth--; return operand; }
    { return operand; }

Complement = NotWord _ operand:Operand { return node('complement', { operand }); }

Array = ArrayOpening _ length:Length _ "]" Spaces element:Operand { return node('array', { length, element }); }

Length "a length" = [0-9]+ { return Number(text()); }

Record = StructWord _ "{" _ fields:(@Field|1.., Break| Break?)? _ "}" { return node('record', { fields: fields ?? [] }); }

Field = name:Name Spaces type:Type { return { name, type, meta: range() }; }

Enum = EnumWord _ "{" _ members:(@Name|1.., Break| Break?)? _ "}" { return node('enum', { members: members ?? [] }); }

TaggedUnion = UnionWord _ "{" _ tags:(@Tag|1.., Break| Break?)? _ "}" { return node('tagged-union', { tags: tags ?? [] }); }

Tag = name:Name payload:(Spaces @Type)? { return { name, payload: payload ?? undefined, meta: range() }; }

Group = GroupOpening _ @Type _ ")"

Reference = name:TypeName args:Arguments? { return node('reference', { name, args: args ?? [] }); }

Arguments = "<" _ @Type|1.., Comma| Comma? _ ">"

Interval "a type"
  = from:(min:Number open:"<"? { return { min, excludesMin: open !== null }; })?
    ".."
    to:(open:"<"? max:Number { return { max, excludesMax: open !== null }; })?
    &{ return from || to; }
    { return node('interval', { ...from, ...to }); }

Literal "a type" = value:(Number / String / Boolean) { return node('literal', { value }); }

Extreme "a type" = ("any" / "never") !NamePart { return node(text()); }

Number
  = "-"? [0-9]+ fraction:("." [0-9]+)? exponent:("e"i [+-]? [0-9]+)? !NamePart {
      return fraction || exponent ? Number(text()) : BigInt(text());
    }

Boolean = ("true" / "false") !NamePart { return text() === 'true'; }

String
  = "'" parts:($[^'\\\n]+ / Escape)* closing:"'"? {
      if (!closing) error('this string is never closed');
      return parts.join('');
    }

Escape
  = "\\" @['\\]
  / "\\" letter:[nrt] { return { n: '\n', r: '\r', t: '\t' }[letter]; }
  / "\\u{" hex:$[0-9a-f]i|1..6| "}" &{ return parseInt(hex, 16) <= 0x10ffff; } {
      return String.fromCodePoint(parseInt(hex, 16));
    }
  / "\\" { error("unknown escape; the escapes are \\', \\\\, \\n, \\r, \\t and \\u{…}"); }

// Whatever can begin a type goes by one description, so that a message says "expected a type".
NotWord "a type" = "not" !NamePart
StructWord "a type" = "struct" !NamePart
EnumWord "a type" = "enum" !NamePart
UnionWord "a type" = "union" !NamePart
ArrayOpening "a type" = "["
GroupOpening "a type" = "("
TypeName "a type" = !Keyword @$Name|1.., "."|

Keyword = ("any" / "never" / "not" / "struct" / "enum" / "union" / "true" / "false") !NamePart

Name "a name" = $([\p{L}_] NamePart*)

NamePart = [\p{L}\p{N}_]

Comma = _ "," _

Break = Comma / LineEnd _

DefinitionBreak = (Spaces ";" / LineEnd) _

LineEnd "a new line" = Spaces Comment? "\n"

Comment = "//" [^\n]*

Spaces "space" = [ \t\r]*

_ "space" = ([ \t\r\n\uFEFF] / Comment)*
