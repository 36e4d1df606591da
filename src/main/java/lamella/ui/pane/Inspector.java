package lamella.ui.pane;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lamella.curvature.Inspection;
import lamella.curvature.Scheme;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.render.inspect.Diagnosis;
import lamella.render.inspect.Section;
import lamella.render.pane.InspectionCard;
import lamella.render.style.NumberLabels;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.render.style.Unit;
import lamella.simulation.Frame;
import lamella.ui.control.Layouts;
import lamella.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** Shows what each scheme did at one node: a close-up, φ and Q across the film, and in words its method and what the kink does. */
public final class Inspector {
    private static final int PADDING = 36;
    private static final int NARROWEST = 320;
    private static final int LOWEST = 190;
    private static final int TALLEST = 280;

    /** The height allowed for a card's sentences. */
    private static final int WORDS = 85;

    private static final int HEADER = 34;

    private static final int CELLS_IN_VIEW = 24;

    @FXML
    private VBox root;

    @FXML
    private Label heading;

    @FXML
    private VBox cards;

    private final Session session;
    private final Repainter<Job, List<Card>> repainter;

    private record Job(List<Frame> frames, Point node, Palette palette, int width, int height, double scale) {}

    private record Card(Job job, Scheme scheme, @Nullable Surface picture, List<String> sentences) {}

    public Inspector(Session session, Executor painter) {
        this.session = session;
        Layouts.load("inspector", this);
        repainter = new Repainter<>(painter, Inspector::paint, this::show, session.notices()::error);
    }

    public Region root() {
        return root;
    }

    /** For each pulse. */
    public void tick() {
        repainter.collect();
        Point node = session.view().inspected().get().orElse(null);
        List<Frame> frames = session.frames();
        if (node == null || frames.isEmpty() || root.getScene() == null || root.getWidth() == 0) {
            return;
        }
        int width = Math.max(NARROWEST, (int) root.getWidth() - PADDING);
        int height = Math.max(LOWEST, Math.min(TALLEST, (int) (root.getHeight() - HEADER) / frames.size() - WORDS));
        double scale = root.getScene().getWindow().getOutputScaleX()
                * session.view().textSize().get().factor();
        repainter.offer(new Job(frames, node, session.view().palette().get(), width, height, scale));
    }

    @FXML
    void zoomToNode() {
        Grid grid = session.scenario().getValue().grid();
        double side = CELLS_IN_VIEW * grid.maxSpacing();
        session.view().followsFilm().set(false);
        session.view()
                .inspected()
                .get()
                .ifPresent(node -> session.view().zoomTo(lamella.render.Region.around(node, side, side), grid));
    }

    @FXML
    void close() {
        session.view().inspected().set(Optional.empty());
    }

    private static List<Card> paint(Job job) {
        List<Series> series = Series.ofFrames(job.frames());
        return IntStream.range(0, series.size())
                .mapToObj(k -> paint(job, job.frames().get(k), series.get(k)))
                .toList();
    }

    private static Card paint(Job job, Frame frame, Series series) {
        Inspection inspection = Nodes.inspect(frame, job.node()).orElse(null);
        if (inspection == null) {
            String words = series.label() + " has no interface near this node, so it finds no curvature here.";
            return new Card(job, frame.scheme(), null, List.of(words));
        }
        Section section = Section.through(frame, inspection);
        Surface picture = new Surface(job.width(), job.height(), job.scale());
        InspectionCard.paint(picture.canvas(), job.scale(), job.palette(), frame, series, inspection, section);
        return new Card(
                job, frame.scheme(), picture, List.of(inspection.method(), Diagnosis.of(frame, inspection, section)));
    }

    private void show(List<Card> painted) {
        Job job = painted.get(0).job();
        Grid grid = job.frames().get(0).grid();
        Point node = Nodes.nearest(grid, job.node());
        Unit unit = Unit.length(grid);
        heading.setText("At the node (" + NumberLabels.format(unit.fromSi(node.x()), 4) + ", "
                + NumberLabels.format(unit.fromSi(node.y()), 4) + ") " + unit.symbol());
        cards.getChildren().setAll(painted.stream().map(Inspector::nodeOf).toList());
    }

    private static Node nodeOf(Card card) {
        VBox box = new VBox();
        box.setId("card-" + card.scheme().key());
        if (card.picture() != null) {
            ImageView picture = new ImageView();
            card.picture().showIn(picture);
            box.getChildren().add(picture);
        }
        for (String sentence : card.sentences()) {
            Label words = new Label(sentence);
            words.setWrapText(true);
            words.setMinHeight(Region.USE_PREF_SIZE);
            box.getChildren().add(words);
        }
        box.getChildren().get(box.getChildren().size() - 1).getStyleClass().add("diagnosis");
        return box;
    }
}
