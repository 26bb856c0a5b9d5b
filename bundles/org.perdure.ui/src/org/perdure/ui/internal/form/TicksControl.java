package org.perdure.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.ui.internal.widgets.Widgets;

/** A switch, or any number of words out of a list. */
final class TicksControl implements FieldControl {
    private final Composite panel;
    private final Slot slot;
    private final Map<String, Button> ticks = new LinkedHashMap<>();

    TicksControl(Composite parent, Slot slot) {
        this.slot = slot;
        panel = Widgets.panel(parent, 1);
    }

    @Override
    public Control control() {
        return panel;
    }

    @Override
    public void refresh(Field field, List<List<String>> faulty) {
        boolean isFlag = field.kind() == Kind.FLAG;
        Node node = slot.get();
        List<String> written = Stream.ofNullable(node)
                .flatMap(own -> own instanceof Node.Scalar scalar ? Stream.of(scalar) : Nodes.scalars(own))
                .map(word -> Spelling.match(word.text(), field.choices()).orElse(word.text()))
                .filter(word -> !word.isEmpty())
                .toList();
        List<String> words = isFlag
                ? List.of("")
                : Stream.concat(field.choices().stream(), written.stream())
                        .distinct()
                        .toList();
        if (!List.copyOf(ticks.keySet()).equals(words) || panel.getChildren().length == 0) {
            Widgets.clear(panel);
            ticks.clear();
            words.forEach(word -> ticks.put(word, tick(field, word)));
            if (words.isEmpty()) {
                Widgets.remark(panel, "The study has none.");
            }
            panel.requestLayout();
        }
        String flag = written.stream().findFirst().or(field::defaultText).orElse("false");
        ticks.forEach(
                (word, tick) -> tick.setSelection(isFlag ? flag.matches("(?i)true|yes") : written.contains(word)));
    }

    private Button tick(Field field, String word) {
        Button tick = Widgets.named(new Button(panel, SWT.CHECK), word.isEmpty() ? field.key() : word);
        tick.setText(Widgets.literal(word));
        tick.addListener(SWT.Selection, event -> {
            List<Node> chosen = ticks.keySet().stream()
                    .filter(each -> ticks.get(each).getSelection())
                    .<Node>map(Node.Scalar::new)
                    .toList();
            slot.set(
                    field.kind() == Kind.FLAG
                            ? new Node.Scalar(Boolean.toString(tick.getSelection()))
                            : chosen.isEmpty() ? null : new Node.Items(chosen));
        });
        return tick;
    }
}
