/** Forms and lists that are made from the metamodel. */
@NonNullByDefault
package org.forebay.ui.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
