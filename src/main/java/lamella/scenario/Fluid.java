package lamella.scenario;

/** A Newtonian fluid: density in kg/m³ and dynamic viscosity in Pa·s. */
public record Fluid(double density, double viscosity) {}
