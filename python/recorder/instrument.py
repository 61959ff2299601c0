"""Rewrites a program so that it reports to `log`, and otherwise behaves as it did.

Its lists and dictionaries stay the real ones, and every operand is evaluated once, in order.
"""

import ast
from itertools import accumulate
from types import CodeType
from typing import Any

FILE = "program.py"
#: The values of these are clear from their arguments, which are shown in their place.
TRANSPARENT = {"max", "min", "abs", "int", "float", "bool"}
OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Mod: "%", ast.BitOr: "|"}
PAUSES = (ast.Yield, ast.YieldFrom, ast.Await)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)

Site = dict[str, Any]


def hook(name: str, *arguments: ast.expr | int) -> ast.Call:
    """A call of a function in `log`, which the runner puts among the built-in names."""
    values = [ast.Constant(it) if isinstance(it, int) else it for it in arguments]
    return ast.Call(ast.Name(f"_lab_{name}", ast.Load()), values, [])


def has(node: ast.AST, kinds: tuple[type[ast.AST], ...]) -> bool:
    return any(isinstance(inner, kinds) for inner in ast.walk(node))


def is_cell(node: ast.AST) -> bool:
    """Whether it is a subscript with no slice."""
    return isinstance(node, ast.Subscript) and not has(node.slice, (ast.Slice, ast.Starred))


class Counter(ast.NodeTransformer):
    """Counts the turns of loops and the calls, so that an endless program can be ended."""

    def __init__(self, source: str) -> None:
        lengths = (len(line) for line in source.encode().splitlines(keepends=True))
        self.starts = [0, *accumulate(lengths)]
        self.sites: list[Site] = []
        #: The first and the last line of each loop around the node that is being visited.
        self.loops: list[list[int]] = []

    def span(self, node: ast.expr | ast.stmt) -> list[int]:
        """Its bytes in the source."""
        last = node.end_lineno or node.lineno
        return [
            self.starts[node.lineno - 1] + node.col_offset,
            self.starts[last - 1] + (node.end_col_offset or 0),
        ]

    def site(self, kind: str, node: ast.expr | ast.stmt, **more: object) -> int:
        """Notes a place in the program, and gives the number by which the log names it."""
        loop = self.loops[-1] if self.loops else None
        self.sites.append(
            {"kind": kind, "line": node.lineno, "span": self.span(node), "loop": loop, **more}
        )
        return len(self.sites) - 1

    def visit_loop(self, node: ast.For | ast.While) -> ast.AST:
        self.loops.append([node.lineno, node.end_lineno or node.lineno])
        self.generic_visit(node)
        self.loops.pop()
        node.body.insert(0, ast.copy_location(ast.Expr(hook("turn")), node))
        return node

    visit_For = visit_While = visit_loop

    def visit_comprehensions(self, node: ast.expr) -> ast.AST:
        self.loops.append([0, 0])
        self.generic_visit(node)
        self.loops.pop()
        return node

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = visit_comprehensions

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        self.generic_visit(node)
        node.ifs.insert(0, hook("turn"))
        return node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        """Hints stay as they are."""
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        around, hint = self.loops, node.returns
        self.loops, node.returns = [], None
        self.generic_visit(node)
        self.loops, node.returns = around, hint
        docstring = int(ast.get_docstring(node) is not None)
        # A generator's calls do not nest.
        if node.body[docstring:] and not has(node, PAUSES):
            enter = ast.Expr(hook("enter", self.site("enter", node)))
            body = ast.Try(node.body[docstring:], [], [], [ast.Expr(hook("leave"))])
            node.body[docstring:] = [ast.copy_location(it, node) for it in (enter, body)]
        return node


class Recorder(Counter):
    """Also reports each cell that is read or written, and the values in a line that writes."""

    def __init__(self, source: str) -> None:
        super().__init__(source)
        #: The first line that assigns to each name.
        self.made: dict[str, int] = {}
        #: The nodes whose values a step shows, and the facts of each target that it writes.
        self.shown: set[ast.AST] = set()
        self.facts: dict[ast.AST, Site] = {}
        self.is_decorated = False

    def show(self, node: ast.AST) -> None:
        if isinstance(node, ast.Call) and not is_cell(node.func):
            name = ast.unparse(node.func)
            if name in TRANSPARENT and not has(node, COMPREHENSIONS):
                for argument in node.args:
                    self.show(argument)
            elif name.isidentifier() or not name.endswith(".get"):
                self.shown.add(node)
        elif isinstance(node, ast.Name):
            self.shown.add(node)
        elif isinstance(node, (ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.IfExp, ast.Compare)):
            for child in ast.iter_child_nodes(node):
                self.show(child)

    def note(self, target: ast.expr, value: ast.expr, operator: str | None = None) -> None:
        if isinstance(target, (ast.Tuple, ast.List)):
            parts = value.elts if isinstance(value, ast.Tuple) else []
            for place, inner in enumerate(target.elts):
                self.note(inner, parts[place] if len(parts) == len(target.elts) else value)
        elif isinstance(target, ast.Subscript):
            self.facts[target] = {"value": self.span(value), "operator": operator}
            self.show(value)
        else:
            self.made.setdefault(ast.unparse(target), target.lineno)

    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, ast.expr) and node in self.shown:
            site = self.site("value", node)
            return ast.copy_location(hook("see", super().visit(node), site), node)
        return super().visit(node)

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        for target in node.targets:
            self.note(target, node.value)
        return self.generic_visit(node)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        self.note(node.target, node.value, OPERATORS.get(type(node.op), "…"))
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        if node.value is not None:
            self.note(node.target, node.value)
            node.target, node.value = self.visit(node.target), self.visit(node.value)
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        self.made.setdefault(node.name, node.lineno)
        around, self.is_decorated = self.is_decorated, bool(node.decorator_list)
        super().visit_FunctionDef(node)
        self.is_decorated = around
        return node

    def visit_Return(self, node: ast.Return) -> ast.AST:
        """In a cached function, a return is the line that writes."""
        if self.is_decorated and node.value is not None:
            site = self.site("return", node, value=self.span(node.value))
            self.show(node.value)
            node.value = hook("see", self.visit(node.value), site)
            return node
        return self.generic_visit(node)

    def cell_site(self, kind: str, node: ast.expr, holder: ast.expr, **more: object) -> int:
        outer: list[str] = []
        while isinstance(holder, ast.Subscript):
            outer.insert(0, ast.unparse(holder.slice)[:40])
            holder = holder.value
        return self.site(kind, node, name=ast.unparse(holder)[:40], outer=outer, **more)

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        is_read = isinstance(node.ctx, ast.Load)
        if isinstance(node.ctx, ast.Del) or (is_read and not is_cell(node)):
            return self.generic_visit(node)
        # A row and a cell of it are one report, if nothing can happen between the two.
        holder = node.value
        row: list[ast.expr] = []
        is_quiet = not is_read or not has(node.slice, (ast.Call, ast.NamedExpr, *PAUSES))
        if isinstance(holder, ast.Subscript) and is_cell(holder) and is_quiet:
            row.append(holder.slice)
            holder = holder.value
        indexes = [ast.unparse(index)[:40] for index in (*row, node.slice)]
        facts = self.facts.get(node, {})
        site = self.cell_site(
            "read" if is_read else "write", node, holder, indexes=indexes, **facts
        )
        operands = [self.visit(operand) for operand in (holder, *row)]
        if is_read:
            report = hook("get_in_row" if row else "get", *operands, self.visit(node.slice), site)
            return ast.copy_location(report, node)
        node.value = ast.copy_location(hook("Target", site, *operands), node)
        node.slice = self.visit(node.slice)
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        method = node.func
        is_plain = not node.keywords and not any(isinstance(it, ast.Starred) for it in node.args)
        if isinstance(method, ast.Attribute) and is_plain and node.args:
            if (method.attr, len(node.args)) in (("append", 1), ("setdefault", 2)):
                value = self.span(node.args[-1])
                site = self.cell_site("write", node, method.value, indexes=[""], value=value)
                self.show(node.args[-1])
            elif method.attr == "get":
                site = self.cell_site("read", node, method.value, indexes=[""])
            else:
                return self.generic_visit(node)
            method.value = hook("Target", site, self.visit(method.value))
            node.args = [self.visit(argument) for argument in node.args]
            return node
        return self.generic_visit(node)


def rewritten(source: str, rewriter: Counter) -> CodeType:
    """Raises what CPython does for text that is no program."""
    compile(source, FILE, "exec", dont_inherit=True)
    tree = rewriter.visit(ast.parse(source, FILE))
    return compile(ast.fix_missing_locations(tree), FILE, "exec", dont_inherit=True)
