package lamella.flow.paper;

/** The sign of [μ ∂uₜ/∂n] = ∓[μ] ∂uₙ/∂t in the jump of the velocity gradient. */
public enum JumpTensor {
    /** Minus, which makes the shear stress continuous. */
    CORRECT(-1),
    /** Plus, as Lervåg and Ervik's paper prints it. Only validation uses it, to show that it is wrong. */
    MISPRINTED(1);

    private final double shearSign;

    JumpTensor(double shearSign) {
        this.shearSign = shearSign;
    }

    double shearSign() {
        return shearSign;
    }
}
