"""All the cheapest ways through a graph, since only what they agree on is certain."""

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TypeVar

Point = TypeVar("Point", bound=tuple[int, ...])
Label = TypeVar("Label")


def cheapest_steps(
    start: Point,
    goal: Point,
    steps_from: Callable[[Point], Iterable[tuple[Point, int, Label]]],
    least_left: Callable[[Point], int] = lambda _: 0,
    most: float = float("inf"),
) -> tuple[int, list[tuple[Point, Point, Label]]] | None:
    """The least cost, and every step of a way that has it. None if it is above `most`."""
    costs = {start: 0}
    arrivals: dict[Point, list[tuple[Point, Label]]] = defaultdict(list)
    waiting = [(least_left(start), 0, start)]
    while waiting and waiting[0][0] <= min(most, costs.get(goal, most)):
        _, cost, point = heapq.heappop(waiting)
        for target, step, label in steps_from(point) if cost == costs[point] else ():
            if cost + step < costs.get(target, cost + step + 1):
                costs[target], arrivals[target] = cost + step, []
                heapq.heappush(waiting, (cost + step + least_left(target), cost + step, target))
            if cost + step == costs[target]:
                arrivals[target].append((point, label))
    if costs.get(goal, most + 1) > most or goal not in costs:
        return None
    steps, points = [], [goal]
    seen = {goal}
    for point in points:
        for origin, label in arrivals[point]:
            steps.append((origin, point, label))
            if origin not in seen:
                seen.add(origin)
                points.append(origin)
    return costs[goal], steps
