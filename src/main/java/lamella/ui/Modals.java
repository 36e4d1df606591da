package lamella.ui;

import atlantafx.base.controls.ModalPane;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import lamella.ui.dialog.Question;

/** Lays sheets over the window, and questions over those, while the run goes on behind them. */
final class Modals {
    private final ModalPane sheets = newLayer();
    private final ModalPane questions = newLayer();
    private final Keyboard keyboard;
    private final Node home;

    /** {@code home} gets the focus when the last sheet closes. */
    Modals(Keyboard keyboard, Node home) {
        this.keyboard = keyboard;
        this.home = home;
        sheets.displayProperty().subscribe(this::moveFocus);
        questions.displayProperty().subscribe(this::moveFocus);
        // Tab, or a button that disables itself, would take the focus behind the sheet, and Escape with it.
        sheets.sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe(owner -> Platform.runLater(this::keepFocusInside));
    }

    List<Node> layers() {
        return List.of(sheets, questions);
    }

    /** Escape, or a click beside the sheet, closes it. */
    void show(Node sheet) {
        sheets.setPersistent(false);
        present(sheets, sheet);
    }

    /** A form closes only by its own controls, so that a stray click loses nothing. */
    void showForm(Node sheet) {
        sheets.setPersistent(true);
        present(sheets, sheet);
    }

    void hide() {
        sheets.hide(true);
    }

    void ask(Question question) {
        present(questions, question.build(() -> questions.hide(true)));
    }

    /** Whether a form or a question waits for an answer. */
    boolean isWaiting() {
        return questions.isDisplay() || (sheets.isDisplay() && sheets.getPersistent());
    }

    boolean isShowing() {
        return questions.isDisplay() || sheets.isDisplay();
    }

    private void present(ModalPane layer, Node sheet) {
        layer.show(sheet);
        layer.applyCss();
        keyboard.respell(sheet);
        moveFocus();
    }

    private void keepFocusInside() {
        Node top = questions.isDisplay() ? questions : sheets;
        if (isShowing()
                && Stream.iterate(top.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .noneMatch(top::equals)) {
            moveFocus();
        }
    }

    private void moveFocus() {
        Node top = questions.isDisplay() ? questions.getContent() : sheets.isDisplay() ? sheets.getContent() : home;
        if (top != null) {
            top.requestFocus();
        }
    }

    private static ModalPane newLayer() {
        ModalPane layer = new ModalPane();
        // A transition repaints the whole window many times, which stutters under software rendering.
        layer.setInTransitionFactory(null);
        layer.setOutTransitionFactory(null);
        // Escape only sends the sheet to the back, where Tab would still reach it.
        layer.displayProperty().subscribe((was, shown) -> {
            if (!shown) {
                layer.setContent(null);
            }
        });
        return layer;
    }
}
