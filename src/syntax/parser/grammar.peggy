// The grammar of all Neva releases together. Its input is a string with one character per token, so an offset is a
// token's index: `lexer/tokens.ts` lists the kinds, of which "¶" (line ends) and "»" (`->`) are the most frequent here.
//
// It never takes back a decision. `need` marks a place where the text can only be wrong; from there everything fails
// up to the nearest `Broken`. `slip` marks a mistake that leaves the meaning clear. What may separate the items of a
// list is data, in `lists.ts`.

{{
  import { bodyOf, leaveUnclosed, startsNode } from './body.js';
  import { address, declare, directiveOf, integer, joined, lonePort, NONE, switchBlock, tagged } from './builders.js';
  import { chainOf, checkStages } from './chains.js';
  import { LISTS } from './lists.js';
  import { continuesLine, wreckDeclaration, wreckItem } from './recovery.js';
}}

{
  const { state } = options;
  const { tokens } = state;
  let wreck;

  const token = () => tokens.list[offset()];
  const from = () => tokens.list[offset()].start;
  const to = () => tokens.list[range().end - 1].end;
  const need = (what) => state.fail(offset(), what);
  const open = (rules) => state.open(offset(), rules);
  const slip = (kind) => state.slip(kind, offset());
}

FileStart = Break? @(!End @(@(Imports / Declaration) &{ return !state.failure } / BrokenDeclaration) Break?)* End

TypeStart = "¶"? @Type "¶"? End

// Recovery

BrokenDeclaration = &{ return (wreck = wreckDeclaration(state, offset())) } @Wreck

BrokenItem = &{ return (wreck = wreckItem(state, offset())) } @Wreck Break?

Wreck = (&{ return offset() <= wreck.last } .)+ { return wreck.node }

BlockEnd
  = "}" { state.lists.pop() }
  / "" { leaveUnclosed(state, offset()) }

// Imports

Imports
  = "I" "¶"? "{" &{ return open(LISTS.imports) } "¶"? imports:(@Import Separator / BrokenItem)* BlockEnd
    { return { start: from(), end: tokens.at(tokens.before(range().end)).end, imports } }
  / "I" only:Import &[¶Z] { slip('bareImport'); return { start: from(), end: only.end, imports: [only] } }
  / "I" &{ return need('importBlock') }

Import
  = alias:(@Name &[n@euw_])? module:(@Module ":" (&Word / &{ return need('package') }))? path:Path
    { return { kind: 'import', start: from(), end: path.end, alias: alias ?? undefined, module: module ?? undefined, path } }

Module = &("@" / Word ([/.] Word)* ":") ("@" / Name|1.., [/.]|) { return joined(state, offset(), range().end) }

Path = Name ("/" (Name / &{ return need('package') }))* { return joined(state, offset(), range().end) }

// Declarations

Declaration
  = directives:Directives pub:(@Pub Wrap?)? entity:(Component / @(TypeDecl / Const / Interface) DeclarationEnd / &{ return need('declaration') } .)
    { return declare(state, entity, directives, pub ?? undefined) }

Pub = "P" { return token() }

DeclarationEnd = &[¶Z#PITCND] / &{ return need('declarationEnd') }

// A type or component may lack its body only if no stray text follows, which would be that body gone wrong.
NoBody = &{ return tokens.startsDeclaration(tokens.after(offset() - 1)) } { return undefined }

TypeDecl
  = "T" name:NeededName typeParams:TypeParams body:(NoBody / (Surplus / &("¶" [seu]) Wrap)? @NeededType)
    { return { kind: 'type', start: from(), end: to(), name, pub: undefined, typeParams, body } }

Const
  = "C" name:NeededName Colon? type:(Type / &{ return need('constType') }) Equals value:NeededValue
    { return { kind: 'const', start: from(), end: value.end, name, pub: undefined, type, value } }

Equals
  = (&"¶=" Wrap)? ("=" { if (tokens.is(offset() - 1, '>') && tokens.isGlued(offset())) slip('gluedEquals') }) Wrap?
  / &{ return need('equals') }

Interface
  = "N" name:NeededName typeParams:TypeParams inports:Inports outports:Outports
    { return { kind: 'interface', start: from(), end: outports.end, name, pub: undefined, typeParams, inports, outports } }

Component
  = "D" name:NeededName typeParams:TypeParams inports:Inports outports:Outports body:("¶"? @Body / NoBody / &{ return need('body') })
    {
      const end = (body ?? outports).end;
      return { kind: 'component', start: from(), end, name, pub: undefined, typeParams, inports, outports, directives: NONE, body };
    }

TypeParams
  = "<" &{ return open(LISTS.typeParams) } "¶"? @(@TypeParam Separator)* Close
  / "" { return NONE }

TypeParam = name:Name Colon? constraint:Type? { return { start: from(), end: to(), name, constraint: constraint ?? undefined } }

Inports = Ports / &{ return need('inports') }

Outports = (&"¶(" Wrap)? @Ports / &{ return need('outports') }

Ports = "(" &{ return open(LISTS.ports) } "¶"? ports:(@Port Separator)* Close { return { start: from(), end: to(), ports } }

Port
  = &(Word (Word / ":")) name:Name Colon? type:NeededType { return { start: from(), end: type.end, name, isArray: false, type } }
  / type:Type { return lonePort(state, type) }
  / "[" name:(@Name "]" / &{ return need('arrayPort') }) type:Type?
    { return { start: from(), end: to(), name, isArray: true, type: type ?? undefined } }

Directives = &"#" @(@Directive DirectiveEnd)+ / "" { return NONE }

Directive
  = "#" name:(Name / &{ return need('directive') }) argument:("(" &{ return open(LISTS.directive) } @DirectiveArgument Close)?
    { return directiveOf({ start: from(), end: to() }, name, argument) }

DirectiveArgument = &([neuw_,]+ ")") @(Name+)|1.., ","| / Type / &{ return need('item') }

DirectiveEnd = "¶"? { if (!/^\r?\n?$/.test(tokens.source.slice(token())) && token().text !== '//') slip('directiveEnd') }

// Types

Type
  = head:PlainType tail:("¶"? "|" "¶"? @(PlainType / &{ return need('type') }))*
    { return tail.length === 0 ? head : state.note({ kind: 'bar-union', start: head.start, end: to(), members: [head, ...tail] }) }

NeededType = Type / &{ return need('type') }

PlainType
  = &"n" @NamedType
  / "s" "¶"? ("{" / &{ return need('fields') }) &{ return open(LISTS.fields) } "¶"? fields:(@Field Separator)* Close
    { return { kind: 'struct', start: from(), end: to(), fields } }
  / "u" "¶"? "{" &{ return open(LISTS.tags) } "¶"? tags:(@Tag Separator)* Close
    { return state.note({ kind: 'tagged-union', start: from(), end: to(), tags }) }
  / "e" "¶"? "{" &{ return open(LISTS.members) } "¶"? members:(@Name Separator)* Close
    { return state.note({ kind: 'enum', start: from(), end: to(), members }) }
  / NamedType

NamedType = ref:Ref args:TypeArgs? { return { kind: 'named', start: ref.start, end: (args ?? ref).end, ref, args: args?.types ?? NONE } }

TypeArgs = "<" &{ return open(LISTS.typeArgs) } "¶"? types:(@Type Separator)* Close { return { start: from(), end: to(), types } }

Field = name:Name Colon? type:NeededType { return { start: name.start, end: type.end, name, type } }

Tag = name:Name Colon? type:Type? { return { start: name.start, end: to(), name, type: type ?? undefined } }

Ref
  = first:Name second:("." @NeededName)?
    { return { start: first.start, end: (second ?? first).end, qualifier: second ? first : undefined, name: second ?? first } }

// Constant values

Value
  = Primitive
  / List
  / Struct
  / TagAhead type:NamedType tag:TagName payload:("(" &{ return open(LISTS.payload) } Wrap? @Payload Wrap? Close)?
    { return tagged(state, type, tag, payload ?? undefined, to()) }
  / ("$" { slip('surplus') })? ref:Ref { return { kind: 'const-name', start: from(), end: ref.end, ref } }

NeededValue = Value / &{ return need('value') }

Payload = (TagAhead / ![n$] / &{ return need('literal') }) @NeededValue

TagAhead = &(Word ("." Word)? [¦<])

TagName = ("¦" / &{ return need('tag') }) @NeededName

Primitive
  = "'" { return { kind: 'string', start: from(), end: to(), value: token().text.replaceAll('\\n', '\n') } }
  / "-"? "0" { return integer(state, from(), tokens.at(range().end - 1)) }
  / minus:"-"? "f" { return { kind: 'float', start: from(), end: to(), value: (minus ? -1 : 1) * tokens.at(range().end - 1).text } }
  / "b" { return { kind: 'bool', start: from(), end: to(), value: token().text === 'true' } }

List = "[" &{ return open(LISTS.items) } "¶"? items:(@Value Separator)* Close { return { kind: 'list', start: from(), end: to(), items } }

Struct = "{" &{ return open(LISTS.entries) } "¶"? entries:(@Entry Separator)* Close { return { kind: 'struct', start: from(), end: to(), entries } }

Entry = key:Name (&"¶:" Wrap)? (":" / &{ return need('colon') }) Wrap? value:NeededValue { return { start: key.start, end: value.end, key, value } }

// Bodies

Body = "{" &{ return open(LISTS.connections) } "¶"? items:BodyItem* BlockEnd { return bodyOf(state, offset(), items, range().end) }

BodyItem
  = &{ return startsNode(tokens, offset()) } @(@Node Gap &{ return state.separate(offset(), LISTS.nodes) } / BrokenItem)
  / "§" Break? { return offset() }
  / !"}" @Connection Separator
  / BrokenItem

Node
  = directives:Directives name:(&(Word Word) @Name)? ref:(Ref / &{ return need('node') } .)
    args:("¶"? @TypeArgs)? dependencies:("¶"? @Dependencies)?
    guard:(("¶" &"?" { if (dependencies) slip('lineEnd') })? @Guard)?
    {
      const node = {
        kind: 'node', start: from(), end: to(), directives, name: name ?? undefined, ref, typeArgs: args?.types ?? NONE,
        typeArgsSpan: args ? { start: args.start, end: args.end } : undefined, dependencies: dependencies ?? NONE, guard: guard ?? undefined,
      };
      return directives === NONE ? node : state.note(node);
    }

Dependencies = "{" &{ return open(LISTS.injected) } "¶"? @(!"}" @Node Separator)* Close

Guard = "?" { return token() }

// Connections

Connection
  = head:Stage @(
      "~" tail:Address ![»~] &{ return [head, tail].every((end) => end.port && !end.slot) } { return state.note(chainOf([head, tail], true)) }
    / tail:Link+ &{ tail.unshift(head); return checkStages(state, offset(), tail) } { return chainOf(tail, false) }
    / &{ return need('arrow') }
  )

Link = Arrow @(Stage / &{ return need('receiver') } .)

Arrow
  = (&"¶»" Wrap)? "»" Wrap?
  / "~" { slip('fatArrow') }
  / &".n" { slip('gluedSelector') }

Stage
  = &[:n] @Sender
  / Fan
  / keyword:("w" { return token() }) "¶"? "{" &{ return open(LISTS.cases) } "¶"? branches:(!"}" @Case Separator)* Close
    { return switchBlock(state, keyword, branches, to()) }
  / !StructAhead "{" &{ return open(LISTS.deferred) } "¶"? connection:(Connection / &{ return need('item') }) "¶"? Close
    { return state.note({ kind: 'deferred', start: from(), end: to(), connection }) }
  / Sender

StructAhead = "{" "¶"? ("}" / Word ":" !(Word [»~[]))

Case = head:Stage tail:(Link+ / &{ return need('arrow') }) &{ tail.unshift(head); return checkStages(state, offset(), tail) } { return chainOf(tail, false) }

Fan
  = "[" !("¶"? "]") &{ return open(LISTS.fan) } "¶"? items:(@FanItem Separator)* Close
    { return { kind: 'fan', start: from(), end: to(), items } }

FanItem
  = head:(&"[" &{ return tokens.is(tokens.partnerOf(offset()) + 1, '»') } @Fan / &"[" @Sender / Stage) tail:Link*
    &{ tail.unshift(head); return tail.length === 1 || checkStages(state, offset(), tail) }
    { return tail.length === 1 ? head : chainOf(tail, false) }

Sender
  = TagAhead type:NamedType tag:TagName payload:("(" &{ return open(LISTS.payload) } Wrap? @(Sender / &{ return need('item') }) Wrap? Close)?
    { return tagged(state, type, tag, payload ?? undefined, to()) }
  / !"b" @Address
  / "$" ref:(Ref / &{ return need('constName') }) { return { kind: 'const-name', start: from(), end: ref.end, ref } }
  / path:("." @NeededName)+ { return { kind: 'selector', start: from(), end: to(), path } }
  / &("-"? "0¨") first:Bound "¨" last:(Bound / &{ return need('bound') })
    { return state.note({ kind: 'range', start: first.start, end: last.end, from: first, to: last }) }
  / Primitive
  / Expression
  / literal:(List / Struct) { return state.note(literal) }
  / ("¬" / "-" ![0f])+ operand:Sender { slip('prefixOperator'); return operand }

Address
  = node:Name port:(PortName / &{ return !tokens.is(offset(), '.') || need('undotted') }) slot:Slot?
    { return address(state, node.start, to(), node, port, slot) }
  / port:PortName slot:Slot? { return address(state, from(), to(), undefined, port, slot) }

PortName = ":" @(Name / &{ return need('port') })

Slot = "[" @([0*] { return { start: from(), end: to(), index: token().text === '*' ? '*' : Number(token().text) } }) "]"

Bound = "-"? "0" { return integer(state, from(), tokens.at(range().end - 1), true) }

Expression
  = "(" &{ return open(LISTS.expression) } left:Operand rest:(
      "?" then:(&(Word ":" Word !(("[0]")? ":")) !"b" @LoneNode / Operand) (":" / &{ return need('otherwise') }) otherwise:Operand { return { then, otherwise } }
    / operator:Operator right:Operand { return { operator, right } }
    / &{ return need('operator') }
    ) Close
    {
      return state.note(rest.operator
        ? { kind: 'binary', start: from(), end: to(), left, operator: rest.operator, right: rest.right }
        : { kind: 'ternary', start: from(), end: to(), condition: left, then: rest.then, else: rest.otherwise });
    }

Operand = Wrap? @(&"n<" @LoneNode / Sender / &{ return need('item') }) Wrap?

// In `(a < b)` the bracket opens no type arguments, and in `(ok ? a : b)` the colon starts no port.
LoneNode = node:Name { return address(state, node.start, node.end, node, undefined, null) }

Operator = (">=" &{ return tokens.isGlued(offset() - 1) } / [-±*/<>|]) { return joined(state, offset(), range().end) }

// Words and punctuation

Name
  = "n" { return token() }
  / Word { slip('keyword'); return token() }

NeededName = Name / &{ return need('name') }

Word = [nbseuw_k]

Separator = Gap &{ return state.separate(offset()) }

Gap = "¶"? ("," "¶"?)?

Close = &{ return state.close(offset()) } .

Break = "¶" { state.allowComments(offset()) }

// A line end where Neva allows none, before a line that cannot stand by itself.
Wrap = "¶" &{ return continuesLine(tokens, offset()) } { slip('lineEnd') }

Colon = ":" { slip('surplus') }

Surplus = [=:] { slip('surplus') }

End = "Z"
