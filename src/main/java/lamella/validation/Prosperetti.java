package lamella.validation;

import lamella.scenario.Fluid;

/**
 * A small capillary wave of wavenumber k between two deep viscous fluids that start at rest (Prosperetti, Phys. Fluids
 * 24, 1981). The Laplace transform of its amplitude, â = (1 − ω₀²/(s² + Λs + ω₀²))/s, is inverted numerically.
 */
record Prosperetti(Fluid lower, Fluid upper, double surfaceTension, double k) {
    /** The Bromwich line lies this many inverse periods of the sum to the right; aliasing is exp(−that). */
    private static final double SHIFT = 16;

    /** The sum stops at this multiple of ω₀; the transform falls as s⁻³. */
    private static final double CUT_OFF = 1000;

    /** ω₀, the frequency without viscosity. */
    double frequency() {
        return Math.sqrt(surfaceTension * k * k * k / (lower.density() + upper.density()));
    }

    /** The amplitude over its starting value. */
    double amplitude(double time) {
        double period = 4 * time + 4 / frequency();
        double shift = SHIFT / period;
        double spacing = 2 * Math.PI / period;
        double sum = 0.5 * fall(new Complex(shift, 0)).re();
        for (int n = 1; n * spacing < CUT_OFF * frequency(); n++) {
            double phase = n * spacing * time;
            sum += fall(new Complex(shift, n * spacing))
                    .times(new Complex(Math.cos(phase), Math.sin(phase)))
                    .re();
        }
        return 1 - 2 * Math.exp(shift * time) / period * sum;
    }

    /** The transform of 1 − a(t). */
    private Complex fall(Complex s) {
        double squared = frequency() * frequency();
        return s.times(s.times(s.plus(damping(s))).plus(squared)).inverse().times(squared);
    }

    /** Λ(s). */
    private Complex damping(Complex s) {
        Complex below = shortfall(lower, s);
        Complex above = shortfall(upper, s);
        double jump = upper.viscosity() - lower.viscosity();
        Complex numerator = s.times(-lower.density() * upper.density())
                .plus(below.times(upper.density())
                        .plus(above.times(-lower.density()))
                        .times(k * jump))
                .plus(below.times(above).times(s.inverse()).times(k * k * jump * jump));
        Complex denominator = above.times(lower.density()).plus(below.times(upper.density()));
        return numerator.times(denominator.inverse()).times(4 * k / (lower.density() + upper.density()));
    }

    /** k − √(k² + s/ν). */
    private Complex shortfall(Fluid fluid, Complex s) {
        return s.times(fluid.density() / fluid.viscosity())
                .plus(k * k)
                .sqrt()
                .times(-1)
                .plus(k);
    }
}
