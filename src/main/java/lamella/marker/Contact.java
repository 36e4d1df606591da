package lamella.marker;

import lamella.grid.Point;

/**
 * Where two bodies are nearest to each other.
 *
 * @param first the lower of the two ids
 * @param from a point of one interface
 * @param across from there to the other interface
 */
record Contact(int first, int second, boolean sameMarker, Point from, Point across) {
    double gap() {
        return across.length();
    }

    boolean involves(int id) {
        return id == first || id == second;
    }

    int other(int id) {
        return id == first ? second : first;
    }
}
