name: web
replcias: 2
restart: allways
