"""Signs in to the demo, uploads and edits with python3-flickrapi. Usage: URL KEY SECRET PHOTO"""
import json
import re
import sys

import flickrapi
import requests
from flickrapi.auth import OAuthFlickrInterface

url, key, secret, photo = sys.argv[1:]

flickrapi.FlickrAPI.REST_URL = url + "/services/rest/"
flickrapi.FlickrAPI.UPLOAD_URL = url + "/services/upload/"
flickrapi.FlickrAPI.REPLACE_URL = url + "/services/replace/"
OAuthFlickrInterface.REQUEST_TOKEN_URL = url + "/services/oauth/request_token"
OAuthFlickrInterface.AUTHORIZE_URL = url + "/services/oauth/authorize"
OAuthFlickrInterface.ACCESS_TOKEN_URL = url + "/services/oauth/access_token"

flickr = flickrapi.FlickrAPI(key, secret, store_token=False)
flickr.get_request_token(oauth_callback="oob")
page = requests.post(flickr.auth_url(perms="write"), data={"decision": "allow"}).text
flickr.get_access_token(re.search(r"\d{3}-\d{3}-\d{3}", page).group())

photo_id = flickr.upload(photo, title="Été (50%) *off*!", tags='cat "New York"', is_public=0).findtext("photoid")
ticket = flickr.upload(photo, title="Later", **{"async": 1}).findtext("ticketid")
flickr.photos.setMeta(photo_id=photo_id, description="a & b\nc")
flickr.photosets.create(title="From Python", primary_photo_id=photo_id)
flickr.replace(photo, photo_id)

try:
    flickr.photos.delete(photo_id=photo_id)
    refusal = None
except flickrapi.FlickrError as error:
    refusal = error.code

print(json.dumps({
    "tokenValid": flickr.token_valid(perms="write"),
    "ticket": flickr.photos.upload.checkTickets(tickets=ticket).find("uploader/ticket").get("complete"),
    "found": [item.get("title") for item in flickr.photos.search(user_id="me").iter("photo")],
    "description": flickr.photos.getInfo(photo_id=photo_id, format="parsed-json")["photo"]["description"],
    "refusal": refusal,
}))
