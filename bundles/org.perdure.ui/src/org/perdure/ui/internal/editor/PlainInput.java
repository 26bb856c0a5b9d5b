package org.perdure.ui.internal.editor;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.perdure.ui.internal.widgets.Icon;

/** An input that the workbench neither lists nor restores by itself. */
public abstract class PlainInput implements IEditorInput {
    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.STUDY.descriptor();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }
}
