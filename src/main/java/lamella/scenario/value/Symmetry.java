package lamella.scenario.value;

/** What the two dimensions stand for. */
public enum Symmetry {
    /** A slice through bodies that go on for ever, so a circle is a cylinder. */
    PLANAR,
    /** A half-plane that turns about its left side, so a circle there is a sphere. */
    AXISYMMETRIC
}
