/** The workbench's commands for studies, their dialogs, and the tab that runs and shows one. */
@NonNullByDefault
package org.kigumi.study.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
