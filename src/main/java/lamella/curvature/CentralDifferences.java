package lamella.curvature;

import lamella.levelset.LevelSet;

/** CD-2: central differences of φ, across a kink or not. */
final class CentralDifferences implements CurvatureScheme {
    private final LevelSet levelSet;

    CentralDifferences(LevelSet levelSet) {
        this.levelSet = levelSet;
    }

    @Override
    public double atNode(int i, int j) {
        return NinePoints.curvature(
                levelSet.phi(), levelSet.grid().index(i, j), levelSet.grid().stride(), i, levelSet.grid());
    }

    @Override
    public String explain(Sketch sketch) {
        sketch.ninePointStencil();
        return "Central differences of φ on the nine nodes.";
    }
}
