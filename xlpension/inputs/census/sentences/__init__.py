"""The wording of the findings, as "Indonesian | English". Advice names a column only where taking it gives the right
figure, or else says on what condition it does."""
