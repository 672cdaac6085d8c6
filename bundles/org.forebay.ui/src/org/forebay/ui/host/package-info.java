/** Where an edited case lives: in a plain file, or in whatever a host such as an IDE provides. */
@NonNullByDefault
package org.forebay.ui.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
