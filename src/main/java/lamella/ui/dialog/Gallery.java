package lamella.ui.dialog;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.EnumMap;
import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import lamella.io.Presets;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.ui.control.Layouts;

/** The presets, each with a picture of its start and a sentence on what to watch for. */
public final class Gallery {
    private static final int COLUMNS = 3;
    private static final int GAP = 8;

    @FXML
    private VBox root;

    @FXML
    private VBox sections;

    @FXML
    private Button closeSheet;

    /** A preset, read and drawn. */
    public record Entry(String name, Scenario scenario, Thumbnail thumbnail) {}

    private enum Section {
        PAPER("The paper's shear channel, and curvature with no flow"),
        ROUND("Round drops, bubbles and jets, about an axis"),
        PLANAR("Other flows in a plane");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }

        static Section of(Scenario scenario) {
            if (scenario.isAxisymmetric()) {
                return ROUND;
            }
            return scenario.physics() instanceof Physics.General
                            && scenario.time().end() > 0
                    ? PLANAR
                    : PAPER;
        }
    }

    public Gallery(List<Entry> entries, Consumer<String> open, Runnable close) {
        Layouts.load("gallery", this);
        closeSheet.setOnAction(event -> close.run());
        entries.stream()
                .collect(
                        groupingBy(entry -> Section.of(entry.scenario()), () -> new EnumMap<>(Section.class), toList()))
                .forEach((section, members) -> {
                    Label heading = new Label(section.heading);
                    heading.getStyleClass().add("heading");
                    TilePane cards = new TilePane(GAP, GAP);
                    cards.setPrefColumns(COLUMNS);
                    for (Entry entry : members) {
                        Button card = cardFor(entry);
                        card.setOnAction(event -> {
                            close.run();
                            open.accept(entry.name());
                        });
                        cards.getChildren().add(card);
                    }
                    sections.getChildren().addAll(heading, cards);
                });
    }

    /** Too slow for the FX thread. */
    public static List<Entry> loadEntries() {
        return Presets.names().stream()
                .map(name -> {
                    Scenario scenario = Presets.load(name);
                    return new Entry(name, scenario, Thumbnail.of(scenario, Thumbnail.SIDE, 2));
                })
                .toList();
    }

    public Node root() {
        return root;
    }

    private static Button cardFor(Entry entry) {
        ImageView picture = entry.thumbnail().view();
        StackPane frame = new StackPane(picture);
        frame.setMinWidth(Thumbnail.SIDE);
        Label title = new Label(entry.scenario().title());
        title.getStyleClass().add("name");
        Label description = new Label(entry.scenario().description());
        description.getStyleClass().add("note");
        VBox words = new VBox(3, title, description);
        words.getStyleClass().add("words");
        // The group fixes the width first. A button would ask for the height of text wrapped to no width at all.
        Button card = new Button("", new Group(new HBox(12, frame, words)));
        card.setId("preset-" + entry.name());
        card.setAccessibleText(entry.scenario().title());
        card.setAccessibleHelp(entry.scenario().description());
        card.getStyleClass().add("preset");
        return card;
    }
}
