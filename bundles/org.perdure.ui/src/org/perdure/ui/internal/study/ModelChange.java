package org.perdure.ui.internal.study;

import org.eclipse.emf.edit.command.ChangeCommand;
import org.perdure.model.Study;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.yaml.Node;

/** The command that makes a model hold some data. It records only the features that differ, and undoes just those. */
final class ModelChange extends ChangeCommand {
    private final Study study;
    private Node.Mapping wanted;

    ModelChange(Study study, Node.Mapping wanted) {
        super(study);
        this.study = study;
        this.wanted = wanted;
    }

    @Override
    protected void doExecute() {
        ModelBuilder.update(study, wanted);
        // A whole study for each step would fill the memory.
        wanted = null;
    }
}
