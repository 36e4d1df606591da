package lamella.ui;

import atlantafx.base.controls.ModalPane;
import javafx.scene.Node;
import lamella.ui.dialog.Gallery;
import lamella.ui.dialog.Help;
import lamella.ui.file.Jobs;
import lamella.ui.session.LoadedCase;
import lamella.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** The sheets that lie over the window while the run goes on behind them. Each is built when first asked for. */
final class Modals {
    private final ModalPane modal = new ModalPane();
    private final Session session;
    private final Jobs jobs;
    private @Nullable Gallery gallery;

    Modals(Session session, Jobs jobs) {
        this.session = session;
        this.jobs = jobs;
        // A transition repaints the whole window many times, which stutters under software rendering.
        modal.setInTransitionFactory(null);
        modal.setOutTransitionFactory(null);
    }

    Node root() {
        return modal;
    }

    void showGallery() {
        if (gallery != null) {
            show(gallery.root());
            return;
        }
        jobs.start("Reading the presets", Gallery::loadEntries, entries -> {
            gallery = new Gallery(entries, preset -> session.open(LoadedCase.preview(preset)), this::hide);
            showGallery();
        });
    }

    void showHelp() {
        show(new Help(this::hide).root());
    }

    private void show(Node sheet) {
        modal.show(sheet);
        sheet.requestFocus();
    }

    private void hide() {
        modal.hide(true);
    }
}
