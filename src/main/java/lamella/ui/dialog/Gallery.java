package lamella.ui.dialog;

import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.ui.control.Layouts;

/** The presets, each with a picture of its start and a sentence on what to watch for. */
public final class Gallery {
    private static final int COLUMNS = 3;

    @FXML
    private VBox root;

    @FXML
    private GridPane cards;

    @FXML
    private Button closeSheet;

    /** A preset, read and drawn. */
    public record Entry(String name, Scenario scenario, Thumbnail thumbnail) {}

    public Gallery(List<Entry> entries, Consumer<String> open, Runnable close) {
        Layouts.load("gallery", this);
        closeSheet.setOnAction(event -> close.run());
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            Button card = cardFor(entry);
            card.setOnAction(event -> {
                close.run();
                open.accept(entry.name());
            });
            cards.add(card, k % COLUMNS, k / COLUMNS);
        }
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
        HBox.setHgrow(words, Priority.ALWAYS);
        Button card = new Button("", new HBox(12, frame, words));
        card.setId("preset-" + entry.name());
        card.setAccessibleText(entry.scenario().title());
        card.getStyleClass().add("preset");
        return card;
    }
}
