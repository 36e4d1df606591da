package lamella.simulation;

import lamella.curvature.Curvature;
import lamella.flow.Front;
import lamella.grid.Velocity;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;
import lamella.scenario.Scenario;

/** The interface of a run: its level set, its bodies and its curvature, kept in step with each other. */
final class MovingInterface {
    private final LevelSet levelSet;
    private final Bodies bodies;
    private final Curvature curvature;
    private boolean curvatureIsCurrent;

    MovingInterface(Scenario scenario, LevelSet levelSet) {
        this.levelSet = levelSet;
        bodies = new Bodies(levelSet);
        curvature = new Curvature(scenario.scheme(), scenario.eta(), levelSet, bodies);
    }

    LevelSet levelSet() {
        return levelSet;
    }

    Bodies bodies() {
        return bodies;
    }

    Curvature curvature() {
        return curvature;
    }

    Front front() {
        return new Front(
                levelSet.phi(), levelSet.rimmedBand(), levelSet.crossings().links(), curvature.normals());
    }

    void move(Velocity velocity, double dt) {
        levelSet.advect(velocity, curvature.normals(), dt);
        bodies.follow();
        curvatureIsCurrent = false;
    }

    void updateCurvature() {
        if (!curvatureIsCurrent) {
            curvature.evaluateCrossings();
            curvatureIsCurrent = true;
        }
    }
}
