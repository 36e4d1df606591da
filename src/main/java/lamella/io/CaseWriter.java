package lamella.io;

import lamella.grid.Point;
import lamella.grid.Wall;
import lamella.scenario.Domain;
import lamella.scenario.Fluid;
import lamella.scenario.Numbers;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.Shape;

/** Spells out a case, with every default filled in. */
final class CaseWriter {
    private final StringBuilder text = new StringBuilder();

    private CaseWriter() {}

    static String write(Scenario scenario) {
        CaseWriter out = new CaseWriter();
        out.line("format", Integer.toString(CaseFile.FORMAT));
        out.put("title", scenario.title());
        out.put("description", scenario.description());
        out.domain(scenario.domain());
        Physics physics = scenario.physics();
        if (physics instanceof Physics.Shear shear) {
            out.shear(shear);
        } else if (physics != null) {
            out.general(physics);
        }
        scenario.shapes().forEach(out::shape);
        out.table("[curvature]").put("scheme", scenario.scheme().key()).put("eta", scenario.eta());
        out.table("[time]")
                .put("end", scenario.time().end())
                .put("frame", scenario.time().frame());
        return out.text.toString();
    }

    private void domain(Domain domain) {
        table("[domain]").put("origin", domain.origin()).put("size", domain.size());
        line("cells", "[" + domain.cellsX() + ", " + domain.cellsY() + "]");
    }

    private void shear(Physics.Shear shear) {
        table("[shear]").put("speed", shear.speed()).put("length", shear.length());
        put("reynolds", shear.reynolds()).put("capillary", shear.capillary());
        put("density_ratio", shear.densityRatio()).put("viscosity_ratio", shear.viscosityRatio());
    }

    private void general(Physics physics) {
        fluid("[outer]", physics.outer());
        fluid("[inner]", physics.inner());
        table("[forces]").put("surface_tension", physics.surfaceTension()).put("gravity", physics.gravity());
        table("[walls]");
        wall("left", physics.walls().left());
        wall("right", physics.walls().right());
        wall("bottom", physics.walls().bottom());
        wall("top", physics.walls().top());
    }

    private void fluid(String header, Fluid fluid) {
        table(header).put("density", fluid.density()).put("viscosity", fluid.viscosity());
    }

    private void wall(String side, Wall wall) {
        switch (wall.kind()) {
            case NO_SLIP -> put(side, "no-slip").put(side + "_speed", wall.speed());
            case SLIP -> put(side, "slip");
            case PERIODIC -> put(side, "periodic");
        }
    }

    private void shape(Shape shape) {
        table("[[shape]]");
        if (shape instanceof Shape.Circle circle) {
            put("kind", "circle").put("centre", circle.centre()).put("radius", circle.radius());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            put("kind", "ellipse").put("centre", ellipse.centre());
            put("radii", ellipse.radii()).put("angle", ellipse.angle());
        } else if (shape instanceof Shape.Rectangle rectangle) {
            put("kind", "rectangle").put("min", rectangle.min()).put("max", rectangle.max());
        } else if (shape instanceof Shape.Layer layer) {
            put("kind", "layer").put("level", layer.level());
            put("amplitude", layer.amplitude()).put("wavelength", layer.wavelength());
        } else if (shape instanceof Shape.Horseshoe shoe) {
            put("kind", "horseshoe").put("centre", shoe.centre());
            put("inner_radius", shoe.innerRadius()).put("outer_radius", shoe.outerRadius());
            put("gap", shoe.gap()).put("angle", shoe.angle());
        }
        Point velocity = shape.velocity();
        if (velocity != null) {
            put("velocity", velocity);
        }
    }

    private CaseWriter table(String header) {
        text.append('\n').append(header).append('\n');
        return this;
    }

    private CaseWriter put(String key, String value) {
        return line(key, Quoting.string(value));
    }

    private CaseWriter put(String key, double value) {
        return line(key, number(value));
    }

    private CaseWriter put(String key, Point value) {
        return line(key, "[" + number(value.x()) + ", " + number(value.y()) + "]");
    }

    private CaseWriter line(String key, String value) {
        text.append(key).append(" = ").append(value).append('\n');
        return this;
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        String digits = Numbers.exact(value);
        return digits.contains(".") || digits.contains("e") ? digits : digits + ".0";
    }
}
