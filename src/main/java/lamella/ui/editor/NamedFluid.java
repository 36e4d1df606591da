package lamella.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lamella.scenario.Fluid;

/**
 * A common fluid at 20 °C and one atmosphere.
 *
 * @param tension against air, in N/m; zero for a gas
 */
record NamedFluid(String name, Fluid fluid, double tension, String source) {
    // spotless:off
    static final List<NamedFluid> ALL = List.of(
            fromCoolProp("Water", 998.2, 1.002e-3, 0.0728, "ρ Wagner 2002, μ Huber 2009, σ Mulero 2012"),
            fromCoolProp("Ethanol", 789.4, 1.194e-3, 0.0224, "ρ Schroeder 2014, μ Kiselev 2005, σ Mulero 2012"),
            fromCoolProp("Methanol", 791.0, 5.853e-4, 0.0226, "ρ de Reuck 1993, μ Xiang 2006, σ Mulero 2012"),
            fromCoolProp("Decane", 730.4, 9.135e-4, 0.0239, "ρ Lemmon 2006, μ Huber 2004, σ Mulero 2012"),
            fromCoolProp("Dodecane", 749.4, 1.489e-3, 0.0254, "ρ Lemmon 2004, μ Huber 2004, σ Mulero 2012"),
            new NamedFluid("Tetradecane", new Fluid(762, 2.128e-3), 0.0265,
                    "At room temperature, as in Lamella's benchmark of bouncing drops."),
            fromCoolProp("Air", 1.205, 1.821e-5, 0, "ρ Lemmon 2000, μ Lemmon 2004"),
            fromCoolProp("Nitrogen", 1.165, 1.757e-5, 0, "ρ Span 2000, μ Lemmon 2004"),
            fromCoolProp("Helium", 0.1663, 1.962e-5, 0, "ρ Ortiz-Vega 2019, μ Arp 1998"));
    // spotless:on

    static Optional<NamedFluid> matching(Fluid fluid) {
        return ALL.stream().filter(named -> named.fluid.equals(fluid)).findFirst();
    }

    /** Known only between a liquid and a gas, where the gas hardly matters. */
    static OptionalDouble tensionBetween(Fluid one, Fluid other) {
        List<Double> tensions = Stream.of(one, other)
                .flatMap(fluid -> matching(fluid).stream())
                .map(NamedFluid::tension)
                .sorted()
                .toList();
        return tensions.size() == 2 && tensions.get(0) == 0 && tensions.get(1) > 0
                ? OptionalDouble.of(tensions.get(1))
                : OptionalDouble.empty();
    }

    private static NamedFluid fromCoolProp(
            String name, double density, double viscosity, double tension, String papers) {
        return new NamedFluid(
                name, new Fluid(density, viscosity), tension, "At 20 °C and 1 atm, from CoolProp 8.0: " + papers + ".");
    }
}
