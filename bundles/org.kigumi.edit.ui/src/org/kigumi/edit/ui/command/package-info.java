/** The handlers of the editor's commands. Their parameters are injected. */
@NonNullByDefault
package org.kigumi.edit.ui.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
