package lamella.ui.dialog;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lamella.ui.form.Fields;

/** A question with a button for each answer, and one to cancel. The first answer is the recommended one. */
public record Question(String title, String text, List<Answer> answers) {
    public record Answer(String label, Runnable action) {}

    public Question(String title, String text, Answer... answers) {
        this(title, text, List.of(answers));
    }

    public Node build(Runnable close) {
        HBox buttons = new HBox(button(new Answer("Cancel", () -> {}), close));
        buttons.getStyleClass().addAll("row", "answers");
        answers.forEach(answer -> buttons.getChildren().add(1, button(answer, close)));
        buttons.getChildren().get(answers.size()).getStyleClass().add("accent");
        Label heading = Fields.note("case-title", title);
        heading.setId("question");
        VBox sheet = new VBox(heading, Fields.note("question-text", text), buttons);
        sheet.setId("questionSheet");
        sheet.getStyleClass().add("sheet");
        sheet.setMaxHeight(Region.USE_PREF_SIZE);
        return sheet;
    }

    private static Button button(Answer answer, Runnable close) {
        Button button = new Button(answer.label());
        button.setId("answer-" + answer.label().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
        button.setOnAction(event -> {
            close.run();
            answer.action().run();
        });
        return button;
    }
}
