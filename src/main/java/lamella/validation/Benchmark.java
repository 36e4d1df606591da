package lamella.validation;

import java.util.Locale;
import java.util.function.Function;

/** The benchmarks, in the order of the table. */
public enum Benchmark {
    RISING_BUBBLE_1(RisingBubble::first),
    RISING_BUBBLE_2(RisingBubble::second),
    CAPILLARY_WAVE(CapillaryWave::run),
    RESTING_DROP(RestingDrop::run),
    OSCILLATING_DROP(OscillatingDrop::run),
    COUETTE(LayeredCouette::run),
    ROTATION(RigidRotation::run),
    STIFF_VISCOSITY(StiffShear::run),
    CONVERGENCE(Convergence::run),
    DISC(DiscAboveRectangle::run),
    COLLISION(ShearCollision::run),
    THIN_FILMS(ThinFilms::run),
    MERGE_TIMES(ShearCollision::acrossGrids);

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method has no state.
    private final Function<Settings, Outcome> body;

    Benchmark(Function<Settings, Outcome> body) {
        this.body = body;
    }

    /** The name on the command line and of the plot's file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The study of merge times takes minutes and has no right answer, so it runs only when asked for. */
    public boolean runsByDefault() {
        return this != MERGE_TIMES;
    }

    public Outcome run(Settings settings) {
        return body.apply(settings);
    }
}
