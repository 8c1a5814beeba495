package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import org.covarion.api.Domain;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The page that sets the {@link Preferences}. */
public final class PreferencesPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  /** Makes the page. */
  public PreferencesPage() {
    super(GRID);
    setPreferenceStore(Preferences.STORE);
  }

  @Override
  public void init(IWorkbench workbench) {
    setDescription(text("preferences.about"));
  }

  @Override
  protected void createFieldEditors() {
    add(Preferences.ARL0, text("preferences.arl0"), Preferences.RATES);
    add(Preferences.PRECISION, text("preferences.precision"), Preferences.PRECISIONS);
    add(Preferences.THREADS, text("preferences.threads"), Preferences.THREAD_COUNTS);
    addField(
        new BooleanFieldEditor(
            Preferences.CACHE, text("preferences.cache"), getFieldEditorParent()));
  }

  private void add(String name, String label, Domain<?> domain) {
    StringFieldEditor field =
        new StringFieldEditor(name, label, getFieldEditorParent()) {
          @Override
          protected boolean doCheckState() {
            return domain.parse(getStringValue()).isPresent();
          }
        };
    field.setErrorMessage(text("form.choose", domain));
    addField(field);
  }
}
