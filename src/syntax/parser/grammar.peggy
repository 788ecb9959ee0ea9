// The grammar of all Neva releases together. Its input is a string with one character per token, so an offset is a
// token's index. `lexer/kinds.ts` lists the kinds; the most frequent are "n" (a name), "¶" (line ends) and "»" (`->`).
//
// It does not backtrack out of a mistake. `need` marks a place where the text can only be wrong; from there every rule
// fails, up to the nearest `Broken…` rule, which skips the text. `tolerate` records a fault that leaves the meaning
// clear, and parsing goes on. What may stand between the items of a list is data, in `lists.ts`.
//
// For speed, frequent rules are short and come first among alternatives, and they avoid character classes and longer
// literals, which cost Peggy a pattern test or a substring.

{{
  import { NAME_IN_SOME_RELEASE } from '../lexer/kinds.js';
  import { bodyOf, startsNode } from './body.js';
  import { address, declare, directiveOf, integer, joined, portWithoutName, NONE, switchBlock, tagged, compact } from './builders.js';
  import { chainOf, checkStages } from './chains.js';
  import { LISTS } from './lists.js';
  import { continuesLine, isAtBlockEnd, leaveBlock, skipDeclaration, skipItem } from './recovery.js';
}}

{
  let state, tokens, list;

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
    state = tokens = list = undefined;
    return result === peg$FAILED ? undefined : result;
  };

  /** The index of the token after what was just matched. */
  const next = () => peg$currPos;
  const token = () => list[peg$savedPos];
  const from = () => list[peg$savedPos].start;
  const to = () => list[peg$currPos - 1].end;
  const need = (what) => state.fail(peg$currPos, what);
  const open = (rules) => state.open(peg$currPos, rules);
  const tolerate = (kind) => state.tolerate(kind, peg$savedPos);
  const resumeAfter = (skipped) => {
    peg$currPos = skipped.last + 1;
    return skipped.node;
  };
}

RulesStart = "" { return { file: reusable(peg$parseFileStart), type: reusable(peg$parseTypeStart) } }

FileStart = Break? @(!"Z" @(@(Imports / Declaration) &{ return !state.failure } / BrokenDeclaration) Break?)* "Z"

TypeStart = "¶"? @Type "¶"? "Z"

// Recovery

BrokenDeclaration
  = keyword:.
    {
      const broken = resumeAfter(skipDeclaration(state, offset()));
      return keyword === 'I' ? { start: broken.start, end: broken.end, imports: [broken] } : broken;
    }

BrokenItem = !{ return isAtBlockEnd(state, next()) } @(. { return resumeAfter(skipItem(state, offset())) }) Break?

// Imports

Imports
  = "I" "¶"? "{" &{ return open(LISTS.imports) } "¶"? imports:(@Import Delimiter / BrokenItem)* brace:"}"?
    {
      leaveBlock(state, imports, brace !== null, next());
      return { start: from(), end: list[tokens.before(next())].end, imports: compact(imports) };
    }
  / "I" @ImportWithoutBraces

ImportWithoutBraces
  = only:Import &[¶Z] NoBody { tolerate('importWithoutBraces'); return { start: list[offset() - 1].start, end: only.end, imports: [only] } }
  / &{ return need('importBlock') } .

Import
  = path:Name &"¶" { return { kind: 'import', start: path.start, end: path.end, alias: undefined, module: undefined, path } }
  / alias:(@Name &[n@])? module:(@Module ":")? path:(Path / &{ return module && need('package') } .)
    { return { kind: 'import', start: from(), end: path.end, alias: alias ?? undefined, module: module ?? undefined, path } }

Module = ("@" / Name|1.., [/.]|) { return joined(state, offset(), next()) }

Path = Name ("/" (Name / &{ return need('package') }))* { return joined(state, offset(), next()) }

// Declarations

Declaration
  = directives:Directives? pub:(@Pub StrayBreak?)? entity:(Component / @OtherEntity DeclarationEnd)
    { return declare(state, entity, directives ?? NONE, pub ?? undefined) }

OtherEntity = TypeDecl / Const / Interface / &{ return need('declaration') } .

Pub = "P" { return token() }

DeclarationEnd = &[¶Z#PITCND] / &{ return need('declarationEnd') }

// A type or component has no body only if a declaration follows. Any other text is taken for a faulty body.
NoBody = &("¶"? [Z#PITCND])

TypeDecl
  = "T" name:NeededName typeParams:TypeParams? body:(NoBody / ("=" { tolerate('surplus') } / StrayColon / &("¶" [seu]) StrayBreak)? @NeededType)
    { return { kind: 'type', start: from(), end: to(), name, pub: undefined, typeParams: typeParams ?? NONE, body } }

Const
  = "C" name:NeededName StrayColon? type:(Type / &{ return need('constType') }) Equals StrayBreak? value:NeededValue
    { return { kind: 'const', start: from(), end: value.end, name, pub: undefined, type, value } }

Equals
  = (&"¶=" StrayBreak)? ("=" { if (input[offset() - 1] === '>' && tokens.touchesPrevious(offset())) tolerate('attachedEquals') })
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

TypeParams = "<" &{ return open(LISTS.typeParams) } "¶"? @(@TypeParam Delimiter)* Close

TypeParam = name:Name StrayColon? constraint:Type? { return { start: from(), end: to(), name, constraint: constraint ?? undefined } }

Inports = Ports / &{ return need('inports') }

Outports = Ports / &"¶(" StrayBreak @Ports / &{ return need('outports') }

Ports
  = "(" &{ return open(LISTS.ports) } "¶"? ports:(!")" @Port Delimiter)* Close
    { return { start: from(), end: to(), ports: compact(ports) } }

Port
  = name:Name StrayColon? type:Type { return { start: name.start, end: type.end, name, isArray: false, type } }
  / type:Type { return portWithoutName(state, type) }
  / "[" name:(@Name "]" / &{ return need('arrayPort') }) type:Type?
    { return { start: from(), end: to(), name, isArray: true, type: type ?? undefined } }

Directives = (@Directive DirectiveEnd)+

Directive
  = "#" name:(Name / &{ return need('directive') }) argument:("(" &{ return open(LISTS.directive) } @DirectiveArgument Close)?
    { return directiveOf({ start: from(), end: to() }, name, argument) }

DirectiveArgument = &([n,]+ ")") @(Name+)|1.., ","| / Type / &{ return need('item') }

DirectiveEnd = "¶"? { if (!tokens.isOneLineEnd(offset())) tolerate('directiveEnd') }

// Types

Type
  = head:PlainType tail:OtherMembers?
    { return tail ? state.addConstruct({ kind: 'bar-union', start: head.start, end: to(), members: [head, ...tail] }) : head }

OtherMembers = &("¶"? @"|") @("¶"? "|" "¶"? @(PlainType / &{ return need('type') }))+

NeededType = Type / &{ return need('type') }

PlainType = NamedType / StructType / UnionType / EnumType

NamedType
  = ref:Ref args:TypeArgs? { return { kind: 'named', start: ref.start, end: to(), ref, args: args ? args.types : NONE } }

TypeArgs
  = "<" &{ return open(LISTS.typeArgs) } "¶"? types:(!">" @Type Delimiter)* Close
    { return { start: from(), end: to(), types: compact(types) } }

StructType
  = "s" "¶"? "{" &{ return open(LISTS.fields) } "¶"? fields:(@Field Delimiter)* Close
    { return { kind: 'struct', start: from(), end: to(), fields } }

Field = name:Name StrayColon? type:NeededType { return { start: name.start, end: type.end, name, type } }

UnionType
  = "u" "¶"? "{" &{ return open(LISTS.tags) } "¶"? tags:(@Tag Delimiter)* Close
    { return state.addConstruct({ kind: 'tagged-union', start: from(), end: to(), tags }) }

Tag = name:Name StrayColon? type:Type? { return { start: name.start, end: to(), name, type: type ?? undefined } }

EnumType
  = "e" "¶"? "{" &{ return open(LISTS.members) } "¶"? members:(@Name Delimiter)* Close
    { return state.addConstruct({ kind: 'enum', start: from(), end: to(), members }) }

Ref
  = first:Name second:("." @NeededName)?
    { return { start: first.start, end: to(), qualifier: second ? first : undefined, name: second ?? first } }

// Constant values

Value
  = Primitive
  / List
  / Struct
  / TagAhead type:NamedType tag:TagName payload:("(" &{ return open(LISTS.payload) } StrayBreak? @Payload StrayBreak? Close)?
    { return tagged(state, type, tag, payload ?? undefined, to()) }
  / ("$" { tolerate('surplus') })? ref:Ref { return { kind: 'const-name', start: from(), end: ref.end, ref } }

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
  = "[" &{ return open(LISTS.items) } "¶"? items:(@Value Delimiter)* Close
    { return { kind: 'list', start: from(), end: to(), items } }

Struct
  = "{" &{ return open(LISTS.entries) } "¶"? entries:(@Entry Delimiter)* Close
    { return { kind: 'struct', start: from(), end: to(), entries } }

Entry
  = key:Name (&"¶:" StrayBreak)? (":" / &{ return need('colon') }) StrayBreak? value:NeededValue
    { return { start: key.start, end: value.end, key, value } }

// Bodies

Body
  = "{" &{ return open(LISTS.connections) } "¶"? items:BodyItem* brace:"}"?
    { leaveBlock(state, items, brace !== null, next()); return bodyOf(state, offset(), items, next()) }

BodyItem
  = &{ return startsNode(tokens, next()) } @(@Node Gap &{ return state.checkDelimiter(next(), LISTS.nodes) } / BrokenItem)
  / "§" Break? { return offset() }
  / !"}" @Connection Delimiter
  / BrokenItem

Node
  = directives:Directives? name:(@Name &{ return tokens.is(next(), NAME_IN_SOME_RELEASE) })? ref:(Ref / KeywordRef)
    args:("¶"? @TypeArgs)? dependencies:("¶"? @Dependencies)?
    guard:(("¶" &"?" { if (dependencies) tolerate('lineEnd') })? @("?" { return token() }))?
    {
      const node = {
        kind: 'node', start: from(), end: to(), directives: directives ?? NONE, name: name ?? undefined, ref,
        typeArgs: args ? args.types : NONE, typeArgsSpan: args ? { start: args.start, end: args.end } : undefined,
        dependencies: dependencies ?? NONE, guard: guard ?? undefined,
      };
      return directives ? state.addConstruct(node) : node;
    }

// Where `enum`, `union` or `switch` is not reserved, it may name a component that is given dependencies.
KeywordRef
  = [euw] { tolerate('keyword'); return { start: from(), end: to(), qualifier: undefined, name: token() } }
  / &{ return need('node') } .

Dependencies = "{" &{ return open(LISTS.injected) } "¶"? @(!"}" @Node Delimiter)* Close

// Connections

Connection
  = head:Stage @(
      "~" tail:Address ![»~] &{ return [head, tail].every((end) => end.port && !end.slot) }
      { return state.addConstruct({ kind: 'chain', start: head.start, end: tail.end, stages: [head, tail], isArrowBypass: true }) }
    / tail:NextStage+ &{ return checkStages(state, next(), head, tail) } { return chainOf(head, tail) }
    / &{ return need('arrow') }
  )

NextStage = Arrow @(Stage / &{ return need('receiver') } .)

Arrow = @"»" StrayBreak? / &{ return input[next()] !== '¶' || input[next() + 1] === '»' } @FaultyArrow

FaultyArrow
  = StrayBreak "»" StrayBreak?
  / "~" { tolerate('fatArrow') }
  / &"." &".n" { tolerate('attachedSelector') }

Stage = Address / Fan / Switch / Deferred / Sender

Fan
  = "[" !("¶"? "]") &{ return open(LISTS.fan) } "¶"? items:(!"]" @FanItem Delimiter)* Close
    { return { kind: 'fan', start: from(), end: to(), items: compact(items) } }

// A list in a list is a literal, unless it starts a chain.
FanItem
  = head:(&"[" !{ return input[tokens.matchingBracket(next()) + 1] === '»' } @Sender / Stage) tail:NextStage*
    &{ return tail.length === 0 || checkStages(state, next(), head, tail) }
    { return tail.length === 0 ? head : chainOf(head, tail) }

Switch
  = "w" "¶"? "{" &{ return open(LISTS.cases) } "¶"? branches:(!"}" @Case Delimiter)* Close
    { return switchBlock(state, token(), branches, to()) }

Case
  = head:Stage tail:(NextStage+ / &{ return need('arrow') }) &{ return checkStages(state, next(), head, tail) } { return chainOf(head, tail) }

Deferred
  = "{" !("¶"? ("}" / "n:" !("n" [»~[]))) &{ return open(LISTS.deferred) } "¶"?
    connection:(Connection / &{ return need('item') }) "¶"? Close
    { return state.addConstruct({ kind: 'deferred', start: from(), end: to(), connection }) }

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
    payload:("(" &{ return open(LISTS.payload) } StrayBreak? @(Sender / &{ return need('item') }) StrayBreak? Close)?
    { return tagged(state, type, tag, payload ?? undefined, to()) }
  / first:Bound "¨" last:(Bound / &{ return need('bound') })
    { return state.addConstruct({ kind: 'range', start: first.start, end: last.end, from: first, to: last }) }
  / Expression
  / literal:(List / Struct) { return state.addConstruct(literal) }
  / ("¬" / "-" ![0f])+ operand:Sender { tolerate('prefixOperator'); return operand }

Bound = "-"? "0" { return integer(state, from(), list[next() - 1], true) }

Expression
  = "(" &{ return open(LISTS.expression) } left:Operand rest:(Branches / Operation / &{ return need('operator') }) Close
    {
      return state.addConstruct(rest.operator
        ? { kind: 'binary', start: from(), end: to(), left, operator: rest.operator, right: rest.right }
        : { kind: 'ternary', start: from(), end: to(), condition: left, then: rest.then, else: rest.otherwise });
    }

Operation = operator:Operator right:Operand { return { operator, right } }

Operator = (">=" &{ return tokens.touchesPrevious(next() - 1) } / [-±*/<>|]) { return joined(state, offset(), next()) }

Branches
  = "?" then:(&("n:" !([nb] "[0]"? ":")) @NodeWithoutPort / Operand) (":" / &{ return need('otherwise') }) otherwise:Operand
    { return { then, otherwise } }

Operand = StrayBreak? @(&"n<" @NodeWithoutPort / Sender / &{ return need('item') }) StrayBreak?

// In `(a < b)` the bracket opens no type arguments, and in `(ok ? a : b)` the colon starts no port.
NodeWithoutPort = node:Word { return address(state, node.start, node.end, node, undefined, null) }

// Words and punctuation

Word = "n" { return token() }

Name
  = "n" { return token() }
  / "b" { tolerate('keyword'); return token() }

NeededName = Name / &{ return need('name') }

Delimiter = @Gap &{ return state.checkDelimiter(next()) }

Gap = @"¶"? ","? "¶"?

Close = &{ return state.close(next()) } @.

Break = "¶" { state.allowComments(offset()) }

// A line end where Neva allows none, as in `a ->⏎ b`. It is tolerated if the next line makes no sense alone.
StrayBreak = "¶" &{ return continuesLine(tokens, next()) } { tolerate('lineEnd') }

StrayColon = ":" { tolerate('surplus') }
