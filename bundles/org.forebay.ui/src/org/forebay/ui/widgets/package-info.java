/** Small parts that the pages share. */
@NonNullByDefault
package org.forebay.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
