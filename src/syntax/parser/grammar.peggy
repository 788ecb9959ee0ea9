// The grammar of all Neva releases together. Its input is a string with one character per token, so an offset is a
// token's index. `lexer/tokens.ts` lists the kinds; the most frequent are "n" (a name), "¶" (line ends) and "»" (`->`).
//
// It never takes back a decision. `need` marks a place where the text can only be wrong; from there everything fails
// up to the nearest `Broken`. `slip` marks a mistake that leaves the meaning clear. What may separate the items of a
// list is data, in `lists.ts`.
//
// For speed, frequent rules are short and come first among alternatives, and they avoid character classes and longer
// literals, which cost Peggy a pattern test or a substring.

{{
  import { leaveBlock } from './blocks.js';
  import { bodyOf, startsNode } from './body.js';
  import { address, declare, directiveOf, integer, joined, lonePort, NONE, switchBlock, tagged, tight } from './builders.js';
  import { chainOf } from './chains.js';
  import { LISTS } from './lists.js';
  import { continuesLine, wreckDeclaration, wreckItem } from './recovery.js';
}}

{
  let state, tokens, list, wreck, chain;

  // Peggy builds some two hundred closures on each call, which takes longer than parsing a typical file. So it is
  // called once, and its rules are then pointed at one input after another, with its own expectations turned off.
  const reusable = (rule) => (next) => {
    state = next;
    tokens = next.tokens;
    list = tokens.list;
    input = tokens.kinds;
    peg$currPos = 0;
    peg$silentFails = 1;
    const result = rule();
    state = tokens = list = wreck = chain = undefined;
    return result === peg$FAILED ? undefined : result;
  };

  /** The index of the token after what was just matched. */
  const next = () => peg$currPos;
  const token = () => list[peg$savedPos];
  const from = () => list[peg$savedPos].start;
  const to = () => list[peg$currPos - 1].end;
  const need = (what) => state.fail(peg$currPos, what);
  const open = (rules) => state.open(peg$currPos, rules);
  const slip = (kind) => state.slip(kind, peg$savedPos);
}

RulesStart = "" { return { file: reusable(peg$parseFileStart), type: reusable(peg$parseTypeStart) } }

FileStart = Break? @(!"Z" @(@(Imports / Declaration) &{ return !state.failure } / BrokenDeclaration) Break?)* "Z"

TypeStart = "¶"? @Type "¶"? "Z"

// Recovery

BrokenDeclaration
  = &{ return (wreck = wreckDeclaration(state, next())) } broken:Wreck
    { return input[offset()] === 'I' ? { start: broken.start, end: broken.end, imports: [broken] } : broken }

BrokenItem = &{ return (wreck = wreckItem(state, next())) } @Wreck Break?

Wreck = (&{ return next() <= wreck.last } .)+ { return wreck.node }

// Imports

Imports
  = "I" "¶"? "{" &{ return open(LISTS.imports) } "¶"? imports:(@Import Separator / BrokenItem)* brace:"}"?
    {
      leaveBlock(state, imports, brace !== null, next());
      return { start: from(), end: list[tokens.before(next())].end, imports: tight(imports) };
    }
  / "I" @BareImport

BareImport
  = only:Import &[¶Z] NoBody { slip('bareImport'); return { start: list[offset() - 1].start, end: only.end, imports: [only] } }
  / &{ return need('importBlock') } .

Import
  = path:Name &"¶" { return { kind: 'import', start: path.start, end: path.end, alias: undefined, module: undefined, path } }
  / alias:(@Name &[n@])? module:(@Module ":")? path:(Path / &{ return module && need('package') } .)
    { return { kind: 'import', start: from(), end: path.end, alias: alias ?? undefined, module: module ?? undefined, path } }

Module = ("@" / Name|1.., [/.]|) { return joined(state, offset(), next()) }

Path = Name ("/" (Name / &{ return need('package') }))* { return joined(state, offset(), next()) }

// Declarations

Declaration
  = directives:Directives? pub:(@Pub Wrap?)? entity:(Component / @OtherEntity DeclarationEnd)
    { return declare(state, entity, directives ?? NONE, pub ?? undefined) }

OtherEntity = TypeDecl / Const / Interface / &{ return need('declaration') } .

Pub = "P" { return token() }

DeclarationEnd = &[¶Z#PITCND] / &{ return need('declarationEnd') }

// A type or component may lack its body only if no stray text follows, which would be that body gone wrong.
NoBody = &("¶"? [Z#PITCND])

TypeDecl
  = "T" name:NeededName typeParams:TypeParams? body:(NoBody / ("=" { slip('surplus') } / Colon / &("¶" [seu]) Wrap)? @NeededType)
    { return { kind: 'type', start: from(), end: to(), name, pub: undefined, typeParams: typeParams ?? NONE, body } }

Const
  = "C" name:NeededName Colon? type:(Type / &{ return need('constType') }) Equals Wrap? value:NeededValue
    { return { kind: 'const', start: from(), end: value.end, name, pub: undefined, type, value } }

Equals
  = (&"¶=" Wrap)? ("=" { if (input[offset() - 1] === '>' && tokens.isGlued(offset())) slip('gluedEquals') })
  / &{ return need('equals') }

Interface
  = "N" name:NeededName typeParams:TypeParams? inports:Inports outports:Outports
    { return { kind: 'interface', start: from(), end: to(), name, pub: undefined, typeParams: typeParams ?? NONE, inports, outports } }

Component
  = "D" name:NeededName typeParams:TypeParams? inports:Inports outports:Outports
    body:("¶"? @Body / NoBody / &{ return need('body') })
    {
      return {
        kind: 'component', start: from(), end: (body ?? outports).end, name, pub: undefined, typeParams: typeParams ?? NONE,
        inports, outports, directives: NONE, body,
      };
    }

TypeParams = "<" &{ return open(LISTS.typeParams) } "¶"? @(@TypeParam Separator)* Close

TypeParam = name:Name Colon? constraint:Type? { return { start: from(), end: to(), name, constraint: constraint ?? undefined } }

Inports = Ports / &{ return need('inports') }

Outports = Ports / &"¶(" Wrap @Ports / &{ return need('outports') }

Ports
  = "(" &{ return open(LISTS.ports) } "¶"? ports:(!")" @Port Separator)* Close
    { return { start: from(), end: to(), ports: tight(ports) } }

Port
  = name:Name Colon? type:Type { return { start: name.start, end: type.end, name, isArray: false, type } }
  / type:Type { return lonePort(state, type) }
  / "[" name:(@Name "]" / &{ return need('arrayPort') }) type:Type?
    { return { start: from(), end: to(), name, isArray: true, type: type ?? undefined } }

Directives = (@Directive DirectiveEnd)+

Directive
  = "#" name:(Name / &{ return need('directive') }) argument:("(" &{ return open(LISTS.directive) } @DirectiveArgument Close)?
    { return directiveOf({ start: from(), end: to() }, name, argument) }

DirectiveArgument = &([n,]+ ")") @(Name+)|1.., ","| / Type / &{ return need('item') }

DirectiveEnd = "¶"? { if (!tokens.isOneLineEnd(offset())) slip('directiveEnd') }

// Types

Type
  = head:PlainType tail:OtherMembers?
    { return tail ? state.note({ kind: 'bar-union', start: head.start, end: to(), members: [head, ...tail] }) : head }

OtherMembers = &("¶"? @"|") @("¶"? "|" "¶"? @(PlainType / &{ return need('type') }))+

NeededType = Type / &{ return need('type') }

PlainType = NamedType / StructType / UnionType / EnumType

NamedType
  = ref:Ref args:TypeArgs? { return { kind: 'named', start: ref.start, end: to(), ref, args: args ? args.types : NONE } }

TypeArgs
  = "<" &{ return open(LISTS.typeArgs) } "¶"? types:(!">" @Type Separator)* Close
    { return { start: from(), end: to(), types: tight(types) } }

StructType
  = "s" "¶"? "{" &{ return open(LISTS.fields) } "¶"? fields:(@Field Separator)* Close
    { return { kind: 'struct', start: from(), end: to(), fields } }

Field = name:Name Colon? type:NeededType { return { start: name.start, end: type.end, name, type } }

UnionType
  = "u" "¶"? "{" &{ return open(LISTS.tags) } "¶"? tags:(@Tag Separator)* Close
    { return state.note({ kind: 'tagged-union', start: from(), end: to(), tags }) }

Tag = name:Name Colon? type:Type? { return { start: name.start, end: to(), name, type: type ?? undefined } }

EnumType
  = "e" "¶"? "{" &{ return open(LISTS.members) } "¶"? members:(@Name Separator)* Close
    { return state.note({ kind: 'enum', start: from(), end: to(), members }) }

Ref
  = first:Name second:("." @NeededName)?
    { return { start: first.start, end: to(), qualifier: second ? first : undefined, name: second ?? first } }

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

TagAhead = &("n" ".n"? [¦<])

TagName = ("¦" / &{ return need('tag') }) @NeededName

Primitive
  = "'" { return { kind: 'string', start: from(), end: to(), value: token().text.replaceAll('\\n', '\n') } }
  / "-"? "0" !"¨" { return integer(state, from(), list[next() - 1], false) }
  / minus:"-"? "f" { return { kind: 'float', start: from(), end: to(), value: (minus ? -1 : 1) * list[next() - 1].text } }
  / "b" { return { kind: 'bool', start: from(), end: to(), value: token().text === 'true' } }

List
  = "[" &{ return open(LISTS.items) } "¶"? items:(@Value Separator)* Close
    { return { kind: 'list', start: from(), end: to(), items } }

Struct
  = "{" &{ return open(LISTS.entries) } "¶"? entries:(@Entry Separator)* Close
    { return { kind: 'struct', start: from(), end: to(), entries } }

Entry
  = key:Name (&"¶:" Wrap)? (":" / &{ return need('colon') }) Wrap? value:NeededValue
    { return { start: key.start, end: value.end, key, value } }

// Bodies

Body
  = "{" &{ return open(LISTS.connections) } "¶"? items:BodyItem* brace:"}"?
    { leaveBlock(state, items, brace !== null, next()); return bodyOf(state, offset(), items, next()) }

BodyItem
  = &{ return startsNode(tokens, next()) } @(@Node Gap &{ return state.separate(next(), LISTS.nodes) } / BrokenItem)
  / "§" Break? { return offset() }
  / !"}" @Connection Separator
  / BrokenItem

Node
  = directives:Directives? name:(@Name &{ return tokens.is(next(), 'neuw') })? ref:(Ref / KeywordRef)
    args:("¶"? @TypeArgs)? dependencies:("¶"? @Dependencies)?
    guard:(("¶" &"?" { if (dependencies) slip('lineEnd') })? @("?" { return token() }))?
    {
      const node = {
        kind: 'node', start: from(), end: to(), directives: directives ?? NONE, name: name ?? undefined, ref,
        typeArgs: args ? args.types : NONE, typeArgsSpan: args ? { start: args.start, end: args.end } : undefined,
        dependencies: dependencies ?? NONE, guard: guard ?? undefined,
      };
      return directives ? state.note(node) : node;
    }

// Where `enum`, `union` or `switch` is not reserved, it may name a component that is given dependencies.
KeywordRef
  = [euw] { slip('keyword'); return { start: from(), end: to(), qualifier: undefined, name: token() } }
  / &{ return need('node') } .

Dependencies = "{" &{ return open(LISTS.injected) } "¶"? @(!"}" @Node Separator)* Close

// Connections

Connection
  = head:Stage @(
      "~" tail:Address ![»~] &{ return [head, tail].every((end) => end.port && !end.slot) }
      { return state.note({ kind: 'chain', start: head.start, end: tail.end, stages: [head, tail], isArrowBypass: true }) }
    / tail:Link+ &{ return (chain = chainOf(state, next(), head, tail)) } { return chain }
    / &{ return need('arrow') }
  )

Link = Arrow @(Stage / &{ return need('receiver') } .)

Arrow = @"»" Wrap? / &{ return input[next()] !== '¶' || input[next() + 1] === '»' } @OddArrow

OddArrow
  = Wrap "»" Wrap?
  / "~" { slip('fatArrow') }
  / &"." &".n" { slip('gluedSelector') }

Stage = Address / Fan / Switch / Deferred / Sender

Fan
  = "[" !("¶"? "]") &{ return open(LISTS.fan) } "¶"? items:(!"]" @FanItem Separator)* Close
    { return { kind: 'fan', start: from(), end: to(), items: tight(items) } }

// A list in a list is a literal, unless it starts a chain.
FanItem
  = head:(&"[" !{ return input[tokens.partnerOf(next()) + 1] === '»' } @Sender / Stage) tail:Link*
    &{ return (chain = tail.length === 0 ? head : chainOf(state, next(), head, tail)) } { return chain }

Switch
  = "w" "¶"? "{" &{ return open(LISTS.cases) } "¶"? branches:(!"}" @Case Separator)* Close
    { return switchBlock(state, token(), branches, to()) }

Case = head:Stage tail:(Link+ / &{ return need('arrow') }) &{ return (chain = chainOf(state, next(), head, tail)) } { return chain }

Deferred
  = "{" !("¶"? ("}" / "n:" !("n" [»~[]))) &{ return open(LISTS.deferred) } "¶"?
    connection:(Connection / &{ return need('item') }) "¶"? Close
    { return state.note({ kind: 'deferred', start: from(), end: to(), connection }) }

Address
  = node:Word port:(PortName / &{ return !tokens.is(next(), '.¦<') }) slot:Slot? { return address(state, node.start, to(), node, port, slot) }
  / port:PortName slot:Slot? { return address(state, from(), to(), undefined, port, slot) }

PortName = ":" @(Name / &{ return need('port') })

Slot = "[" @([0*] { return { start: from(), end: to(), index: token().text === '*' ? '*' : Number(token().text) } }) "]"

Sender
  = Primitive
  / "$" ref:(Ref / &{ return need('constName') }) { return { kind: 'const-name', start: from(), end: ref.end, ref } }
  / path:("." @NeededName)+ { return { kind: 'selector', start: from(), end: to(), path } }
  / RareSender

RareSender
  = Address
  / &"n" (TagAhead / . &{ return need('undotted') }) type:NamedType tag:TagName
    payload:("(" &{ return open(LISTS.payload) } Wrap? @(Sender / &{ return need('item') }) Wrap? Close)?
    { return tagged(state, type, tag, payload ?? undefined, to()) }
  / first:Bound "¨" last:(Bound / &{ return need('bound') })
    { return state.note({ kind: 'range', start: first.start, end: last.end, from: first, to: last }) }
  / Expression
  / literal:(List / Struct) { return state.note(literal) }
  / ("¬" / "-" ![0f])+ operand:Sender { slip('prefixOperator'); return operand }

Bound = "-"? "0" { return integer(state, from(), list[next() - 1], true) }

Expression
  = "(" &{ return open(LISTS.expression) } left:Operand rest:(Branches / Operation / &{ return need('operator') }) Close
    {
      return state.note(rest.operator
        ? { kind: 'binary', start: from(), end: to(), left, operator: rest.operator, right: rest.right }
        : { kind: 'ternary', start: from(), end: to(), condition: left, then: rest.then, else: rest.otherwise });
    }

Operation = operator:Operator right:Operand { return { operator, right } }

Operator = (">=" &{ return tokens.isGlued(next() - 1) } / [-±*/<>|]) { return joined(state, offset(), next()) }

Branches
  = "?" then:(&("n:" !([nb] "[0]"? ":")) @LoneNode / Operand) (":" / &{ return need('otherwise') }) otherwise:Operand
    { return { then, otherwise } }

Operand = Wrap? @(&"n<" @LoneNode / Sender / &{ return need('item') }) Wrap?

// In `(a < b)` the bracket opens no type arguments, and in `(ok ? a : b)` the colon starts no port.
LoneNode = node:Word { return address(state, node.start, node.end, node, undefined, null) }

// Words and punctuation

Word = "n" { return token() }

Name
  = "n" { return token() }
  / "b" { slip('keyword'); return token() }

NeededName = Name / &{ return need('name') }

Separator = @Gap &{ return state.separate(next()) }

Gap = @"¶"? ","? "¶"?

Close = &{ return state.close(next()) } @.

Break = "¶" { state.allowComments(offset()) }

// A line end where Neva allows none, before a line that cannot stand by itself.
Wrap = "¶" &{ return continuesLine(tokens, next()) } { slip('lineEnd') }

Colon = ":" { slip('surplus') }
