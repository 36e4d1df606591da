package lamella.validation;

/** The few operations on complex numbers that {@link Prosperetti} needs. */
record Complex(double re, double im) {
    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex plus(double real) {
        return new Complex(re + real, im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex times(double real) {
        return new Complex(re * real, im * real);
    }

    Complex inverse() {
        return new Complex(re, -im).times(1 / (re * re + im * im));
    }

    /** The principal root of a number with a positive real part. */
    Complex sqrt() {
        double root = Math.sqrt(0.5 * (Math.hypot(re, im) + re));
        return new Complex(root, 0.5 * im / root);
    }
}
