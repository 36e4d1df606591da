package lamella.scenario;

import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.grid.Walls;

/** The fluids, the forces on them and the walls around them. */
public sealed interface Physics {
    Fluid outer();

    Fluid inner();

    double surfaceTension();

    Point gravity();

    Walls walls();

    /** Everything given outright. The outer fluid starts at rest. */
    record General(Fluid outer, Fluid inner, double surfaceTension, Point gravity, Walls walls) implements Physics {}

    /**
     * A channel, periodic in x, whose walls slide at ±{@code speed}. The flow starts as linear shear.
     *
     * <p>With U the speed and r the length, Re = ρUr/μ and Ca = μU/σ in the outer fluid, whose density is 1. The
     * ratios are inner over outer.
     */
    record Shear(
            double speed, double length, double reynolds, double capillary, double densityRatio, double viscosityRatio)
            implements Physics {

        @Override
        public Fluid outer() {
            return new Fluid(1, speed * length / reynolds);
        }

        @Override
        public Fluid inner() {
            return new Fluid(densityRatio, viscosityRatio * outer().viscosity());
        }

        @Override
        public double surfaceTension() {
            return outer().viscosity() * speed / capillary;
        }

        @Override
        public Point gravity() {
            return Point.ZERO;
        }

        @Override
        public Walls walls() {
            return new Walls(Wall.PERIODIC, Wall.PERIODIC, Wall.moving(-speed), Wall.moving(speed));
        }
    }
}
