package lamella.scenario;

import lamella.grid.Point;

/** The box, from its lower left corner, and how many cells divide it. */
public record Domain(Point origin, Point size, int cellsX, int cellsY) {}
