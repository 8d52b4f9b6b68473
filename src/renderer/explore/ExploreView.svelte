<section aria-label="Explore"></section>
