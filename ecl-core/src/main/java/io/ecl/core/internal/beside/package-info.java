/** What is set beside the allowance: the prudential provision, another system's figures, and sensitivities. */
@NullMarked
package io.ecl.core.internal.beside;

import org.jspecify.annotations.NullMarked;
